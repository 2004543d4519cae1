import type { Column, Table } from "../core/database/catalog.ts";
import type { Cell, Connection } from "../core/database/connection.ts";
import { LIMITS } from "../core/database/limits.ts";
import { code, plural } from "../core/prose/words.ts";

/** A table with all of its rows. */
export interface FilledTable extends Table {
  rows: Cell[][];
}

export class TooManyRows extends Error {}

/** A column as the checker reads it: char(n) without its padding, money as a plain number. */
export function plainValue(column: Column, alias?: string): string {
  const name = alias ? `${alias}.${column.sql}` : column.sql;
  if (column.kind === "text") return `${name}::text`;
  return column.kind === "money" ? `${name}::numeric` : name;
}

export function fill(db: Connection, table: Table): FilledTable {
  const columns = table.columns.map((column) => plainValue(column)).join(", ");
  const { rows } = db.query(`select ${columns} from ${table.sql} limit ${LIMITS.tableRows + 1}`);
  if (rows.length > LIMITS.tableRows) {
    throw new TooManyRows(
      `${code(table.name)} has more than the limit of ${plural(LIMITS.tableRows, "row")}`,
    );
  }
  return { ...table, rows };
}

export function columnNamed(table: Table, name: string): Column {
  const column = table.columns.find((it) => it.name === name);
  if (!column) throw new Error(`${table.name} has no column ${name}`);
  return column;
}

export function cellOf(table: Table, row: Cell[] | undefined, column: string): Cell {
  return row?.[table.columns.findIndex((it) => it.name === column)] ?? null;
}

export function cellsOf(table: FilledTable, column: string): Cell[] {
  const index = table.columns.findIndex((it) => it.name === column);
  return table.rows.map((row) => row[index] ?? null);
}

/** A column's distinct values, without NULL. */
export function valuesOf(table: FilledTable, column: string): string[] {
  return [...new Set(cellsOf(table, column))].filter((cell) => cell !== null);
}

/** The sets of columns that cannot repeat. A generated column stands for those it is made from. */
export function uniqueKeys(table: Table): string[][] {
  const sources = (name: string): string[] => {
    const { computedFrom } = columnNamed(table, name);
    return computedFrom.length > 0 ? computedFrom : [name];
  };
  return table.indexes
    .filter((index) => index.unique && index.columns.length > 0)
    .map((index) => [...new Set(index.columns.flatMap(sources))]);
}

/** Column names as they are written in SQL, with commas between them. */
export function sqlColumns(table: Table, columns: readonly string[]): string {
  return columns.map((name) => columnNamed(table, name).sql).join(", ");
}

export function rowKey(row: readonly Cell[]): string {
  return JSON.stringify(row);
}

export function distinctRows(rows: Cell[][]): Cell[][] {
  return [...new Map(rows.map((row) => [rowKey(row), row])).values()];
}
