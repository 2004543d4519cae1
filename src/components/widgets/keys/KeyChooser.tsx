import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { sameSet } from "../../../core/theory/sets.ts";
import { Glyph } from "../../ui/Glyph.tsx";
import { Prose } from "../../ui/Prose.tsx";
import { ColumnPicker } from "../ColumnPicker.tsx";
import { Counterexample } from "../Counterexample.tsx";
import { RuleTable } from "../RuleTable.tsx";
import type { Sample } from "../sample.ts";
import { Action, Status, Widget } from "../Widget.tsx";
import { together } from "../../../core/prose/words.ts";
import { type Remark, arrow } from "../words.ts";
import { type KeyRuling, judgeAllFound, judgeKey } from "./superkey.ts";

export function KeyChooser({ sample }: { sample: Sample }): JSX.Element {
  return (
    <Widget title="Find every candidate key">
      <Attempt sample={sample} />
    </Widget>
  );
}

function Attempt({ sample }: { sample: Sample }): JSX.Element {
  const [chosen, setChosen] = useState<string[]>([]);
  const [found, setFound] = useState<string[][]>([]);
  const [remark, setRemark] = useState<Remark & Pick<KeyRuling, "evidence">>();

  function tryKey(): void {
    if (found.some((key) => sameSet(key, chosen))) {
      setRemark({ tone: "neutral", text: `You have already found ${together(chosen)}.` });
      return;
    }
    const ruling = judgeKey(sample, chosen);
    setRemark(ruling);
    if (ruling.kind !== "key") return;
    setFound([...found, chosen]);
    setChosen([]);
  }

  return (
    <>
      <RuleTable grid={sample} lit={chosen.length > 0 ? { from: chosen, to: [] } : undefined} />
      {sample.dependencies.length > 0 && (
        <div class="actions">
          <span class="muted">The rules:</span>
          {sample.dependencies.map((rule) => (
            <Prose text={arrow(rule)} />
          ))}
        </div>
      )}
      <ColumnPicker
        legend="Which columns pick out one row, with none to spare?"
        columns={sample.columns}
        chosen={chosen}
        onChange={setChosen}
      />
      <div class="actions">
        <Action primary idle={chosen.length === 0} onClick={tryKey}>
          Try as a key
        </Action>
        <Action onClick={() => setRemark(judgeAllFound(sample, found))}>
          {found.length > 0 ? "There are no more" : "Give me a hint"}
        </Action>
      </div>
      <Status remarks={[remark]} />
      {remark?.evidence && <Counterexample grid={sample} {...remark.evidence} />}
      {found.length > 0 && (
        <div class="actions" role="group" aria-label="Keys found">
          <span class="muted">Found:</span>
          {found.map((key) => (
            <span class="chip" data-tone="ok">
              <Glyph tone="ok" /> {key.join(", ")}
            </span>
          ))}
        </div>
      )}
    </>
  );
}
