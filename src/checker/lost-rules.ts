import { determines } from "../core/theory/closure.ts";
import type { Dependency } from "../core/theory/dependency.ts";
import { closureWithin } from "../core/theory/preservation.ts";
import { intersect, isSubset, minus } from "../core/theory/sets.ts";
import { aimsFor } from "./fault.ts";
import { findRoom } from "./matching/affinity.ts";
import { declaredLinks } from "./matching/links.ts";
import { type Model, partsIn } from "./model.ts";
import { remember } from "./remember.ts";
import { type FilledTable, uniqueKeys } from "./tables.ts";

/** A rule that the target keeps, and that does not follow from rules within single tables. */
export interface LostRule {
  rule: Dependency;
  /** All that the tables can hold its left side to. */
  kept: string[];
  /** Tables with the shape to keep it, and no rows to show that they do. */
  emptyKeepers: FilledTable[];
}

export const lostRules = remember((model: Model): LostRule[] => {
  if (!aimsFor(model, "3NF")) return [];
  const { dependencies, mayLose } = model.facts.goal;
  const tables = model.parts.map((part) => part.attributes);
  // A rule that follows from one already reported is the same loss.
  const reported: Dependency[] = [];
  return dependencies.flatMap(({ from, to }) => {
    if (!isSubset(from, model.stored)) return [];
    const kept = closureWithin(from, dependencies, tables);
    const isExcused = (name: string): boolean =>
      determines(from, [name], [...mayLose, ...reported]);
    const lost = minus(intersect(to, model.stored), kept).filter((name) => !isExcused(name));
    if (lost.length === 0) return [];
    const rule = { from, to: lost };
    reported.push(rule);
    const emptyKeepers = model.tables.filter(
      (table) =>
        table.rows.length === 0 && lost.some((name) => hasRoomFor([...from, name], table, model)),
    );
    return [{ rule, kept, emptyKeepers }];
  });
});

/** A reference or a column for each attribute, and a key that is more than an id, as a log's is not. */
function hasRoomFor(attributes: string[], table: FilledTable, model: Model): boolean {
  const ids = table.columns.filter((it) => it.filledBy === "sequence").map(({ name }) => name);
  if (uniqueKeys(table).every((key) => intersect(key, ids).length > 0)) return false;
  const links = declaredLinks(model.tables).filter((link) => link.from === table);
  const referenced = links.flatMap(({ to }) => partsIn(model, to).flatMap((it) => it.keys.flat()));
  const taken = [...ids, ...links.flatMap((link) => link.columns)];
  const spare = table.columns.filter(({ name }) => !taken.includes(name));
  const needed = minus(attributes, referenced);
  return findRoom(needed, spare, model.facts).length === needed.length;
}
