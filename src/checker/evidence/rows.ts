import type { Cell, Grid } from "../../core/database/connection.ts";
import { type Fact, tupleOf } from "../facts.ts";
import type { RowsEvidence } from "../finding.ts";
import { type FilledTable, distinctRows } from "../tables.ts";

const MOST_ROWS = 8;

/** Shows rows, all of them marked: in the given columns, or else whole. */
export function showRows(
  caption: string,
  mark: RowsEvidence["mark"],
  { columns, rows }: Grid,
  marked: readonly string[] = [],
): RowsEvidence {
  const shown = rows.slice(0, MOST_ROWS);
  return {
    kind: "rows",
    caption,
    mark,
    columns,
    rows: shown,
    markedRows: [...shown.keys()],
    markedColumns: [...columns.keys()].filter((at) => marked.includes(columns[at] ?? "")),
    omitted: rows.length - shown.length,
  };
}

export function tableGrid(table: FilledTable, rows: Cell[][]): Grid {
  return { columns: table.columns.map((column) => column.name), rows };
}

export function factGrid(facts: readonly Fact[], attributes: readonly string[]): Grid {
  const rows = distinctRows(facts.map((fact) => tupleOf(fact, attributes)));
  return { columns: [...attributes], rows };
}

/** The items in groups that share a key, the largest first. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  return [...Map.groupBy(items, keyOf).values()].sort((a, b) => b.length - a.length);
}

/** Shows each space that would be hard to see as ␣: one at either end of a value, or after another. */
export function withVisibleSpaces({ columns, rows }: Grid): Grid {
  const show = (cell: Cell): Cell =>
    cell && cell.replace(/^\s+|\s+$|\s{2,}|[^\S \n]/g, (spaces) => "␣".repeat(spaces.length));
  return { columns, rows: rows.map((row) => row.map(show)) };
}
