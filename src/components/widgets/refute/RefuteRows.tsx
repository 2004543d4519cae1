import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Dependency } from "../../../core/theory/dependency.ts";
import { Badge } from "../../ui/Glyph.tsx";
import { Prose } from "../../ui/Prose.tsx";
import { RuleTable } from "../RuleTable.tsx";
import { type Sample, toggled } from "../sample.ts";
import { Action, Status, Widget } from "../Widget.tsx";
import { names } from "../../../core/prose/words.ts";
import { arrow } from "../words.ts";
import { type Ruling, judgeNoPair, judgePair } from "./claims.ts";

interface Props {
  sample: Sample;
  claims: Dependency[];
}

const OUTCOMES = {
  refuted: { tone: "danger", label: "Refuted" },
  promised: { tone: "ok", label: "A real rule" },
  coincidence: { tone: "warning", label: "A coincidence" },
} as const;

export function RefuteRows(props: Props): JSX.Element {
  return (
    <Widget title="Refute the claim">
      <Attempt {...props} />
    </Widget>
  );
}

function Attempt({ sample, claims }: Props): JSX.Element | null {
  const [past, setPast] = useState<Ruling[]>([]);
  const [picked, setPicked] = useState<number[]>([]);
  const [ruling, setRuling] = useState<Ruling>();
  const claim = claims[past.length];
  if (!claim) return null;
  const settled = ruling?.outcome ? [...past, ruling] : past;
  const isSettled = settled.length > past.length;
  const isLast = past.length === claims.length - 1;

  const pick = (row: number): void => {
    // A third row begins a new pair.
    const next = picked.length === 2 && !picked.includes(row) ? [row] : toggled(picked, row);
    const [first, second] = next;
    const isPair = first !== undefined && second !== undefined;
    setPicked(isSettled ? [...picked] : next);
    if (!isSettled) setRuling(isPair ? judgePair(sample, claim, [first, second]) : undefined);
  };

  const show = (next?: Ruling): void => {
    setPicked([]);
    setRuling(next);
  };

  return (
    <>
      <p aria-live="polite" aria-atomic="true">
        <strong>
          {claims.length > 1 ? `Claim ${past.length + 1} of ${claims.length}` : "The claim"}:
        </strong>{" "}
        <Prose
          text={`${arrow(claim)}. It says that rows with the same ${names(claim.from)} always have the same ${names(claim.to)}. Pick two rows that show this is false.`}
        />
      </p>
      <RuleTable grid={sample} lit={claim} narrows picking={{ picked, onPick: pick }} />
      <Status remarks={[ruling]} />
      <div class="actions">
        <Action idle={isSettled} onClick={() => show(judgeNoPair(sample, claim))}>
          No two rows do
        </Action>
        {claims.length > 1 && (
          <Action
            primary
            idle={!isSettled || isLast}
            onClick={() => {
              setPast(settled);
              show();
            }}
          >
            Next claim
          </Action>
        )}
      </div>
      {claims.length > 1 && settled.length > 0 && (
        <ol class="widget-rules" aria-label="Claims settled">
          {claims.map((it, at) => {
            const outcome = settled[at]?.outcome;
            return (
              outcome && (
                <li class="widget-rule">
                  <b>{at + 1}</b>
                  <span>
                    <Prose text={arrow(it)} />
                  </span>
                  <Badge {...OUTCOMES[outcome]} />
                </li>
              )
            );
          })}
        </ol>
      )}
    </>
  );
}
