import type { JSX } from "preact";
import { Field } from "../ui/Field.tsx";
import { Prose } from "../ui/Prose.tsx";
import { Example } from "./FromRows.tsx";
import { Items, Notes, Step } from "./parts.tsx";
import { Result } from "./Result.tsx";
import { Status } from "./Status.tsx";
import { PAUSE_MS, useAnalysis } from "./use-analysis.ts";
import { useKept } from "./use-kept.ts";

export function FromTyped({ example }: { example: string }): JSX.Element {
  const [text, setText] = useKept("typed");
  const parsed = useAnalysis("parse", text.trim() ? text : undefined, PAUSE_MS);
  const typed = parsed.value;
  return (
    <>
      <div class="stack">
        <Field
          label="Relation and dependencies"
          help={
            <Prose text="Write `R(A, B, C)`, and then rules such as `A -> B`, `AB → C` or `A ->> B`. Most notations are understood." />
          }
          rows={7}
          code
          value={text}
          onInput={setText}
        />
        <Example isOffered={!text.trim()} onTry={() => setText(example)} />
      </div>
      <Status of={parsed} doing="Reading" />
      {typed && (
        <>
          <Step title="How it was read">
            <Items of={typed.reading}>{(line) => <code>{line}</code>}</Items>
            <Notes notes={typed.notes} />
          </Step>
          <Result
            relation={{
              name: typed.name,
              attributes: typed.attributes,
              dependencies: typed.dependencies,
              multivalued: typed.multivalued,
            }}
            givenSplit={typed.split.map((table) => table.join(", ")).join("\n")}
          />
        </>
      )}
    </>
  );
}
