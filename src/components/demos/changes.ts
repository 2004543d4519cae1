import type { Cell, Result } from "../../core/database/connection.ts";

export interface ChangedRow {
  cells: Cell[];
  state: "kept" | "new" | "gone";
  /** By column, the values that a kept row had, where they differ. */
  was: Map<number, Cell>;
}

/**
 * The rows of `after`, then those that it has lost. A row is the same row if it is equal in the
 * columns that both results have or, failing that, in the first of them.
 */
export function changes(before: Result | undefined, after: Result): ChangedRow[] {
  const rows = after.rows.map((cells): ChangedRow => ({ cells, state: "kept", was: new Map() }));
  const sameColumns = before?.columns.join() === after.columns.join();
  const source = after.columns.map((name, at) =>
    sameColumns ? at : (before?.columns.indexOf(name) ?? -1),
  );
  const shared = [...source.keys()].filter((at) => source[at] !== -1);
  if (!before || shared.length === 0) return rows;

  const old = new Set(before.rows.map((row) => source.map((at) => row[at] ?? null)));
  const unmatched = new Set(rows);
  // A lone row, such as a total, has no key to be known by.
  const isLone = old.size === 1 && rows.length === 1;
  for (const key of [shared, isLone ? [] : shared.slice(0, 1)]) {
    for (const row of unmatched) {
      const twin = [...old].find((it) => key.every((at) => it[at] === row.cells[at]));
      if (!twin) continue;
      old.delete(twin);
      unmatched.delete(row);
      for (const at of shared) if (twin[at] !== row.cells[at]) row.was.set(at, twin[at] ?? null);
    }
  }

  // A row that is missing from a cut-off result may only be further down.
  const isWhole = (result: Result): boolean => result.rowCount === result.rows.length;
  if (isWhole(before)) for (const row of unmatched) row.state = "new";
  const gone = isWhole(after) ? [...old] : [];
  return [...rows, ...gone.map((cells): ChangedRow => ({ cells, state: "gone", was: new Map() }))];
}
