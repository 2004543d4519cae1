import type { Cell, Grid } from "../../../core/database/connection.ts";
import type { Row, Shape } from "./shapes.ts";

/** The rows of some tables, by table. */
export type State = ReadonlyMap<string, Row[]>;

export function rowsOf(state: State, table: string): Row[] {
  return state.get(table) ?? [];
}

export function pick(row: Row, columns: readonly string[]): Row {
  return Object.fromEntries(columns.map((name) => [name, row[name] ?? null]));
}

export function matches(row: Row, pattern: Row): boolean {
  return Object.keys(pattern).every((name) => row[name] === pattern[name]);
}

export function cellsOf(row: Row, columns: readonly string[]): Cell[] {
  return columns.map((name) => row[name] ?? null);
}

export function gridOf(rows: Row[], columns: string[]): Grid {
  return { columns, rows: rows.map((row) => cellsOf(row, columns)) };
}

export function columnsOf({ fields }: Shape): string[] {
  return fields.map(({ name }) => name);
}

export function selectAll(shape: Shape): string {
  return `select ${columnsOf(shape).join(", ")} from ${shape.name}`;
}

/** The tuples that a constraint compares. One with a NULL matches nothing. */
function tuplesOf(rows: Row[], columns: string[]): string[] {
  return rows
    .map((row) => cellsOf(row, columns))
    .filter((cells) => !cells.includes(null))
    .map((cells) => cells.join("\0"));
}

export function isUnique({ uniques }: Shape, rows: Row[]): boolean {
  return uniques.every((columns) => {
    const tuples = tuplesOf(rows, columns);
    return new Set(tuples).size === tuples.length;
  });
}

/** Whether the rows obey the keys and foreign keys of their shapes. */
export function isLegal(shapes: Shape[], state: State): boolean {
  return shapes.every((shape) => {
    const rows = rowsOf(state, shape.name);
    return (
      isUnique(shape, rows) &&
      shape.references.every(({ columns, table, targets }) => {
        const parents = new Set(tuplesOf(rowsOf(state, table), targets));
        return tuplesOf(rows, columns).every((tuple) => parents.has(tuple));
      })
    );
  });
}
