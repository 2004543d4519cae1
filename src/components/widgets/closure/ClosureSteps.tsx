import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { closure } from "../../../core/theory/closure.ts";
import type { Dependency } from "../../../core/theory/dependency.ts";
import { Glyph } from "../../ui/Glyph.tsx";
import { Prose } from "../../ui/Prose.tsx";
import { ColumnPicker } from "../ColumnPicker.tsx";
import { Counterexample } from "../Counterexample.tsx";
import { judgeKey } from "../keys/superkey.ts";
import type { Sample } from "../sample.ts";
import { Action, Status, Widget } from "../Widget.tsx";
import { type Remark, arrow } from "../words.ts";
import { applyRule } from "./step.ts";

interface Props {
  sample: Sample;
  from: string[];
}

export function ClosureSteps(props: Props): JSX.Element {
  return (
    <Widget title="Follow the rules">
      <Attempt {...props} />
    </Widget>
  );
}

function Attempt({ sample, from }: Props): JSX.Element {
  const [start, setStart] = useState(from);
  const [applied, setApplied] = useState<Dependency[]>([]);
  const [remark, setRemark] = useState<Remark>();
  const id = useId();
  const known = closure(start, applied).attributes;
  const [next] = closure(known, sample.dependencies).steps;
  const isOver = start.length > 0 && !next;

  function begin(columns: string[]): void {
    setStart(columns);
    setApplied([]);
    setRemark(undefined);
  }

  function apply(rule: Dependency): void {
    const step = applyRule(known, rule);
    if (step.added.length > 0) setApplied([...applied, rule]);
    setRemark(step);
  }

  const ending = isOver ? judgeKey(sample, start) : undefined;
  return (
    <>
      <ColumnPicker legend="Start from" columns={sample.columns} chosen={start} onChange={begin} />
      <p>Apply any rule whose whole left side you know, until none adds a column.</p>
      <ol class="widget-rules" aria-label="Rules">
        {sample.dependencies.map((rule, at) => (
          <li class="widget-rule">
            <button
              type="button"
              class="button small"
              aria-label={`Apply rule ${at + 1}`}
              aria-describedby={`${id}-${at}`}
              onClick={() => apply(rule)}
            >
              Apply
            </button>
            <span id={`${id}-${at}`}>
              <Prose text={arrow(rule)} />
            </span>
            {applied.includes(rule) && (
              <span class="badge" data-tone="ok">
                Step {applied.indexOf(rule) + 1}
              </span>
            )}
          </li>
        ))}
      </ol>
      <div class="chips" role="group" aria-label="Columns known">
        <p class="chips-title">
          You know {known.length} of {sample.columns.length} columns
        </p>
        {sample.columns.map((name) =>
          known.includes(name) ? (
            <span class="chip" data-tone="ok">
              <Glyph tone="ok" label="Known" /> {name}
            </span>
          ) : (
            <span class="chip unknown">
              <Glyph tone="neutral" label="Not known" /> {name}
            </span>
          ),
        )}
      </div>
      <div class="actions">
        <Action primary idle={!next} onClick={() => next && apply(next.dependency)}>
          Next step
        </Action>
      </div>
      <Status
        remarks={[remark, ending && { ...ending, text: `No rule adds any more. ${ending.text}` }]}
      />
      {ending?.evidence && <Counterexample grid={sample} {...ending.evidence} />}
    </>
  );
}
