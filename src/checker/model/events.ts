import type { Column } from "../../core/database/catalog.ts";
import { closure, determines } from "../../core/theory/closure.ts";
import { isSubset } from "../../core/theory/sets.ts";
import type { Facts, Subject } from "../facts.ts";
import { fieldOf, textAt } from "../matching/fields.ts";
import { NO_ROW } from "../matching/links.ts";
import type { Comparison } from "./comparison.ts";
import { type Part, columnsFor } from "./parts.ts";

/** How a part keeps facts that can happen more than once, under `repeats: keep`. */
export interface Events {
  /** The column that counts them. Without one, each has a row of its own. */
  counter?: Column;
  /** For each group of facts, how many times it happened, and how many times the table has it. */
  wanted: Int32Array;
  stored: Int32Array;
}

/** The subject of which the part has one row for each event, if there is one. */
export function eventsIn(part: Part, { goal, subjects }: Facts): Subject | undefined {
  if (goal.repeats !== "keep") return undefined;
  return subjects.find(({ names, counts }) => {
    const hasIdentifier = goal.dependencies.some(
      ({ from }) =>
        from.length === 1 && isSubset(from, names) && determines(from, names, goal.dependencies),
    );
    return (
      (!hasIdentifier || counts.some((count) => count > 1)) &&
      determines(part.attributes, names, goal.dependencies) &&
      isSubset(part.attributes, closure(names, goal.dependencies).attributes)
    );
  });
}

export function countEvents(
  { part, groups, ofRow, rowCounts }: Comparison,
  facts: Facts,
): Events | undefined {
  const subject = eventsIn(part, facts);
  if (!subject) return undefined;
  const wanted = new Int32Array(groups.size);
  subject.counts.forEach((count, at) => (wanted[groups.ofFact[subject.start + at] ?? 0] = count));
  const taken = columnsFor(part, part.attributes);
  const counters = part.table.columns.filter(
    ({ name, kind }) => (kind === "integer" || kind === "decimal") && !taken.includes(name),
  );
  const ways = counters.map((counter): Events => {
    const [field, stored] = [fieldOf(counter, part.table), new Int32Array(groups.size)];
    ofRow.forEach((group, row) => {
      if (group !== NO_ROW) stored[group] = (stored[group] ?? 0) + Number(textAt(field, row));
    });
    return { counter, wanted, stored };
  });
  const right = ({ stored }: Events): number => stored.filter((it, at) => it === wanted[at]).length;
  return ways.reduce((a, b) => (right(b) > right(a) ? b : a), { wanted, stored: rowCounts });
}
