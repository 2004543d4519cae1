import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Mark } from "../../ui/DataTable.tsx";
import { groupTone } from "../../ui/Glyph.tsx";
import { Prose } from "../../ui/Prose.tsx";
import { type Arrow, RuleTable } from "../RuleTable.tsx";
import { type Sample, rulesOf } from "../sample.ts";
import { Status, Widget } from "../Widget.tsx";
import { copiesAmong, describeCopies, ruleInWords, tellingRows } from "./copies.ts";

export function DependencyMap({ sample }: { sample: Sample }): JSX.Element {
  return (
    <Widget title="The rules">
      <Figure sample={sample} />
    </Widget>
  );
}

function Figure({ sample }: { sample: Sample }): JSX.Element {
  const [chosen, setChosen] = useState<number>();
  const group = useId();
  const rules = rulesOf(sample);
  const shown = tellingRows(sample);
  const lit = chosen === undefined ? undefined : rules[chosen];
  const copies = lit ? copiesAmong(sample, lit, shown) : [];
  const arrows = rules.map((rule): Arrow => ({
    ...rule,
    look: lit && (rule === lit ? "lit" : "dim"),
  }));

  function markCell(row: number, column: string): Mark | undefined {
    const fact = copies.findIndex((rows) => rows.includes(row));
    if (fact < 0 || !lit?.to.includes(column)) return undefined;
    return { tone: groupTone(fact), label: `Copy of fact ${fact + 1}` };
  }

  const text = lit
    ? describeCopies(sample, lit, copies)
    : "Each arrow starts at its dots and points at what they decide. Choose a rule to see its facts.";
  return (
    <>
      <RuleTable
        grid={sample}
        shown={shown}
        arrows={arrows}
        lit={lit}
        narrows
        markCell={markCell}
      />
      <fieldset class="widget-rules">
        <legend class="visually-hidden">Rule to light up</legend>
        {rules.map((rule, at) => (
          <label
            class="widget-rule"
            data-lit={at === chosen || undefined}
            onMouseMove={() => setChosen(at)}
          >
            <input
              type="radio"
              name={group}
              checked={at === chosen}
              onFocus={() => setChosen(at)}
              onChange={() => setChosen(at)}
            />
            <b>{at + 1}</b>
            <span>
              <Prose text={ruleInWords(rule)} />
            </span>
          </label>
        ))}
      </fieldset>
      <Status remarks={[{ tone: "neutral", text }]} />
    </>
  );
}
