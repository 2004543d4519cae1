import { showRows } from "../../checker/evidence/rows.ts";
import type { RowsEvidence } from "../../checker/finding.ts";
import { wordsIn } from "../../checker/matching/names.ts";
import { code } from "../../core/prose/words.ts";
import { type FilledTable, cellOf, distinctRows, plainValue } from "../../checker/tables.ts";
import { type Column, type Table, readCatalog } from "../../core/database/catalog.ts";
import type { Connection, Grid } from "../../core/database/connection.ts";
import { LIMITS } from "../../core/database/limits.ts";
import { type IndexShape, readIndexes } from "./indexes.ts";
import { type Schema, listing } from "./rule.ts";

/** Runs `work`, and returns nothing if Postgres refuses any of it. */
export type Guard = <T>(work: () => T) => T | undefined;

export function readSchema(db: Connection, guard: Guard): Schema {
  const caps = { rows: LIMITS.reviewRows, cellLength: LIMITS.cellLength };
  const read: Schema["read"] = (sql) => guard(() => db.query(sql, caps));
  const tables = readCatalog(db)
    .filter(({ kind }) => kind === "table")
    .map((table) => {
      const columns = table.columns.map((column) => plainValue(column)).join(", ");
      return { ...table, rows: read(`select ${columns} from ${sampleOf(table)} t`)?.rows ?? [] };
    });
  const { rows } = db.query("select inhrelid, inhparent from pg_inherits");
  const inherits = new Map(rows.map(([child, parent]) => [Number(child), Number(parent)]));
  return { tables, indexes: readIndexes(db), inherits, read };
}

/** A subquery for the rows that a review looks at. */
export function sampleOf(table: Table): string {
  return `(select * from ${table.sql} limit ${LIMITS.reviewRows})`;
}

export function label(table: Table, column: Column): string {
  return code(`${table.name}.${column.name}`);
}

/** The words of a table's name, singular and without its schema. */
export function subjectOf(table: Table): string {
  const words = wordsIn(table.name.replace(/^.*\./, "")).join(" ");
  // wordsIn leaves "addresse" of "addresses", and "addres" of "address".
  return words.replace(/(?<=ch|sh|x)e$/, "").replace(/(?<=s)se$/, "");
}

/** A log keeps what was true at the time, even of rows that have since been deleted. */
export function isLog(table: Table): boolean {
  return /\b(log|audit|history|archive|snapshot)\b/.test(subjectOf(table));
}

/** The words of a column's name: `customerIds` gives "customer id". */
export function wording(column: Column): string {
  return wordsIn(column.name).join(" ");
}

export function lastWord(column: Column): string {
  return wordsIn(column.name).at(-1) ?? "";
}

/** The words before the last. */
export function stemOf(column: Column): string {
  return wordsIn(column.name).slice(0, -1).join(" ");
}

export function inForeignKey(table: Table, column: Column): boolean {
  return table.foreignKeys.some(({ columns }) => columns.includes(column.name));
}

export function inKey(table: Table, column: Column): boolean {
  return table.indexes.some(({ unique, columns }) => unique && columns.includes(column.name));
}

/** Some columns of some of a table's rows. */
export function project(table: FilledTable, columns: Column[], rows = table.rows): Grid {
  const names = columns.map(({ name }) => name);
  return { columns: names, rows: rows.map((row) => names.map((it) => cellOf(table, row, it))) };
}

export function showDeclared(table: Table, columns: Column[]): RowsEvidence {
  return listing(`As declared in ${code(table.name)}`, {
    columns: ["column", "type"],
    rows: columns.map(({ name, type }) => [name, type]),
  });
}

/** The values in some columns or, if there are none yet, how the columns are declared. */
export function showColumns(table: FilledTable, columns: Column[]): RowsEvidence {
  const grid = project(table, columns);
  const rows = distinctRows(grid.rows).filter((row) => row.some((cell) => cell !== null));
  if (rows.length === 0) return showDeclared(table, columns);
  const shown = showRows(`Some values in ${code(table.name)}`, "conflict", { ...grid, rows });
  return { ...shown, markedRows: [], omitted: 0 };
}

export function showIndexes(caption: string, indexes: IndexShape[]): RowsEvidence {
  const rows = indexes.map(({ sql, definition }) => [sql, definition]);
  return listing(caption, { columns: ["index", "on"], rows });
}
