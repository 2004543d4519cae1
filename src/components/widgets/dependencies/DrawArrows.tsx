import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Dependency } from "../../../core/theory/dependency.ts";
import { minus } from "../../../core/theory/sets.ts";
import { Prose } from "../../ui/Prose.tsx";
import { ColumnPicker } from "../ColumnPicker.tsx";
import { Counterexample } from "../Counterexample.tsx";
import { type Arrow, RuleTable } from "../RuleTable.tsx";
import type { Sample } from "../sample.ts";
import { Action, Said, Status, Widget } from "../Widget.tsx";
import { type Remark, arrow } from "../words.ts";
import { type DrawingRuling, judgeDrawing } from "./drawing.ts";

const BLANK: Dependency = { from: [], to: [] };

export function DrawArrows({ sample }: { sample: Sample }): JSX.Element {
  return (
    <Widget title="Draw the dependencies">
      <Attempt sample={sample} />
    </Widget>
  );
}

function Attempt({ sample }: { sample: Sample }): JSX.Element {
  const [drawn, setDrawn] = useState<Dependency[]>([]);
  const [draft, setDraft] = useState(BLANK);
  const [ruling, setRuling] = useState<DrawingRuling>();
  const [remark, setRemark] = useState<Remark>();
  const list = useRef<HTMLOListElement>(null);
  const isWhole = draft.from.length > 0 && draft.to.length > 0;

  function change(next: Dependency[], text: string): void {
    setDrawn(next);
    setRuling(undefined);
    setRemark({ tone: "neutral", text });
  }

  function add(): void {
    change([...drawn, draft], `Drew ${arrow(draft)}.`);
    setDraft(BLANK);
  }

  function remove(rule: Dependency): void {
    change(minus(drawn, [rule]), `Removed ${arrow(rule)}.`);
    list.current?.focus({ preventScroll: true });
  }

  function judge(): void {
    // A finished arrow that was never added is surely meant to count.
    const all = isWhole ? [...drawn, draft] : drawn;
    const next = judgeDrawing(sample, all, !isWhole && ruling !== undefined);
    if (isWhole) setDraft(BLANK);
    setDrawn(all);
    setRuling(next);
    setRemark(next.summary);
  }

  const isStuck = ruling?.summary.tone === "warning" && !isWhole;
  const arrows: Arrow[] = [
    ...drawn.map((rule, at): Arrow => {
      return { ...rule, look: ruling?.arrows[at]?.tone === "danger" ? "false" : undefined };
    }),
    { ...draft, look: "draft" },
  ];
  return (
    <>
      <ColumnPicker
        legend="If you know these columns…"
        columns={sample.columns}
        chosen={draft.from}
        onChange={(from) => setDraft({ from, to: minus(draft.to, from) })}
      />
      <ColumnPicker
        legend="…then you know these"
        columns={sample.columns}
        chosen={draft.to}
        unavailable={draft.from}
        onChange={(to) => setDraft({ ...draft, to })}
      />
      <div class="actions">
        <Action idle={!isWhole} onClick={add}>
          Add the arrow
        </Action>
        {!isWhole && <span class="muted">Choose a column or more on each side.</span>}
      </div>
      <RuleTable grid={sample} arrows={arrows} lit={draft.from.length > 0 ? draft : undefined} />
      <div class="actions">
        <Action primary idle={drawn.length === 0 && !isWhole} onClick={judge}>
          {isStuck ? "Give me a bigger hint" : "Judge my arrows"}
        </Action>
      </div>
      <Status remarks={[remark]} />
      <ol class="widget-rules" aria-label="Your arrows" tabIndex={-1} ref={list}>
        {drawn.map((rule, at) => {
          const said = ruling?.arrows[at];
          return (
            <li class="widget-rules">
              <div class="widget-rule">
                <b>{at + 1}</b>
                <span>
                  <Prose text={arrow(rule)} />
                </span>
                <button
                  type="button"
                  class="button quiet small"
                  aria-label={`Remove arrow ${at + 1}`}
                  onClick={() => remove(rule)}
                >
                  Remove
                </button>
              </div>
              {said && <Said {...said} />}
              {said?.evidence && <Counterexample grid={sample} {...said.evidence} />}
            </li>
          );
        })}
      </ol>
    </>
  );
}
