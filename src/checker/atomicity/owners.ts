import type { Cell } from "../../core/database/connection.ts";
import { determines } from "../../core/theory/closure.ts";
import { isSubset } from "../../core/theory/sets.ts";
import { type Fact, tupleOf } from "../facts.ts";
import { declaredLinks, forwards } from "../matching/links.ts";
import { type Model, partsIn } from "../model/model.ts";
import { type Part, declaredKeys } from "../model/parts.ts";
import { factAt } from "../model/stated.ts";
import { remember } from "../remember.ts";
import { type FilledTable, rowKey } from "../tables.ts";

/** Whose list of one attribute's values each row of a table could be holding. */
export interface Owners {
  /** The owner of each row. */
  ofRows: string[];
  /** The values that the facts give to each owner. */
  lists: Map<string, Set<string>>;
}

/** Each way to tell the rows apart by attributes to which the facts give several of `listed`. */
export function ownersOf(model: Model, table: FilledTable, listed: string): Owners[] {
  const { dependencies } = model.facts.goal;
  return subjectsOf(model, table).flatMap(({ part, rows }) => {
    const keyOf = (fact: Fact, owner: string[]): string => rowKey(tupleOf(fact, owner));
    const owner = [
      ...declaredKeys(part),
      ...dependencies.map(({ from }) => [...from]),
      ...part.attributes.map((name) => [name]),
    ].find(
      (it) =>
        isSubset(it, part.attributes) &&
        !determines(it, [listed], dependencies) &&
        new Set(rows.map((row) => keyOf(row, it))).size === rows.length,
    );
    if (!owner) return [];
    const lists = new Map<string, Set<string>>();
    for (const fact of model.facts.rows) {
      const [key, value] = [keyOf(fact, owner), fact.get(listed) ?? null];
      if (value !== null) lists.set(key, (lists.get(key) ?? new Set<string>()).add(value));
    }
    return [{ ofRows: rows.map((row) => keyOf(row, owner)), lists }];
  });
}

/** The values that the facts give to the owner of a row. */
export function listAt({ ofRows, lists }: Owners, row: number): ReadonlySet<Cell> {
  return lists.get(ofRows[row] ?? "") ?? new Set();
}

const statedBy = remember((part: Part) => part.table.rows.map((_, row) => factAt(part, row)));

/** What each row is about. A table that holds no attribute is about the rows that it references. */
function subjectsOf(model: Model, table: FilledTable): { part: Part; rows: Fact[] }[] {
  const own = partsIn(model, table);
  if (own.length > 0) return own.map((part) => ({ part, rows: statedBy(part) }));
  return declaredLinks(model.tables)
    .filter((link) => link.from === table)
    .flatMap((link) => {
      const { targets } = forwards(link);
      return partsIn(model, link.to).map((part) => {
        const rows = Array.from(targets, (row): Fact => statedBy(part)[row] ?? new Map());
        return { part, rows };
      });
    });
}
