import type { Cell, Grid } from "../../core/database/connection.ts";
import type { Dependency } from "../../core/theory/dependency.ts";

/** An exercise's facts and the rules that they obey, as plain data for an island. */
export interface Sample extends Grid {
  dependencies: Dependency[];
  multivalued: Dependency[];
}

/** A dependency that knows its kind. */
export interface Rule extends Dependency {
  multivalued?: boolean;
}

export function rulesOf({ dependencies, multivalued }: Sample): Rule[] {
  return [...dependencies, ...multivalued.map((rule) => ({ ...rule, multivalued: true }))];
}

export function cellsAt(grid: Grid, row: number, columns: readonly string[]): Cell[] {
  return columns.map((name) => grid.rows[row]?.[grid.columns.indexOf(name)] ?? null);
}

/** The indexes of the rows, in groups that agree on `columns`. */
function groupRows(grid: Grid, columns: readonly string[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const row of grid.rows.keys()) {
    const key = JSON.stringify(cellsAt(grid, row, columns));
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return [...groups.values()];
}

/** What `select distinct columns` returns. */
export function selectDistinct(grid: Grid, columns: readonly string[]): Grid {
  const rows = groupRows(grid, columns).map(([first = 0]) => cellsAt(grid, first, columns));
  return { columns: [...columns], rows };
}

/** For each fact of a rule that is stored more than once, the rows that hold its copies. */
export function copiesOf(grid: Grid, { from, to }: Dependency): number[][] {
  return groupRows(grid, [...from, ...to]).filter(
    ([first = 0, ...more]) => more.length > 0 && !cellsAt(grid, first, from).includes(null),
  );
}

/** The list without the item if it had it, and with it if it did not. */
export function toggled<T>(items: readonly T[], item: T): T[] {
  return items.includes(item) ? items.filter((it) => it !== item) : [...items, item];
}
