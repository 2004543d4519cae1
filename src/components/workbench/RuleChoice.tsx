import type { JSX } from "preact";
import type { RankedRule } from "../../features/workbench/discover/rank.ts";
import { intersect, minus } from "../../core/theory/sets.ts";
import type { Breach } from "../../features/workbench/worker/table-jobs.ts";
import { Checkbox } from "../ui/Field.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { Names } from "./parts.tsx";

/** A found rule. Each column of its right side is confirmed or rejected by itself. */
export function RuleChoice(props: {
  rule: RankedRule;
  kept: readonly string[];
  onKeep(to: readonly string[]): void;
}): JSX.Element {
  const { rule, kept, onKeep } = props;
  const toggle = (name: string, isKept: boolean): void =>
    onKeep(isKept ? intersect(rule.to, [...kept, name]) : minus(kept, [name]));
  return (
    <>
      {rule.kind === "key" ? (
        <Checkbox checked={kept.length > 0} onChange={(isKept) => onKeep(isKept ? rule.to : [])}>
          <Names of={rule.from} /> is a key
        </Checkbox>
      ) : (
        <div
          class="actions"
          role="group"
          aria-label={`${rule.from.join(", ") || "Nothing"} determines`}
        >
          <span>
            {rule.kind === "constant" ? (
              "Always the same:"
            ) : (
              <>
                <Names of={rule.from} /> determines
              </>
            )}
          </span>
          {rule.to.map((name) => (
            <Checkbox checked={kept.includes(name)} onChange={(isKept) => toggle(name, isKept)}>
              <code>{name}</code>
            </Checkbox>
          ))}
        </div>
      )}
      <p class="muted">{rule.reason}</p>
    </>
  );
}

export function BreakingRows({
  breach: { columns, rows, brokenRows },
}: {
  breach: Breach;
}): JSX.Element {
  const shown = rows.filter(({ isOdd }) => isOdd).length;
  return (
    <DataTable
      label={`Rows that disagree on ${columns.join(", ")}`}
      caption={shown < brokenRows && `The first ${shown} of them`}
      columns={["Data row", ...columns]}
      rows={rows.map(({ number, cells }) => [`${number}`, ...cells])}
      markRow={(at) => (rows[at]?.isOdd ? { tone: "danger", label: "Breaks the rule" } : undefined)}
    />
  );
}
