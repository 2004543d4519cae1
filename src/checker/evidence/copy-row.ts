import type { Column } from "../../core/database/catalog.ts";
import {
  type Connection,
  type Grid,
  SqlError,
  attemptWrite,
  rolledBack,
} from "../../core/database/connection.ts";
import type { Evidence } from "../finding.ts";
import { insertStatement, literalFor, nextCounter } from "../sql/values.ts";
import { type FilledTable, cellOf, uniqueKeys, valuesOf } from "../tables.ts";
import { TRIES, inventValue } from "./invent.ts";
import { showRows } from "./rows.ts";

/** `other`: another row's value will do. `new`: it must be in no row, nor among `avoid`. */
export type Change = { wants: "other" | "null" } | { wants: "new"; avoid: string[] };

export interface BadRow {
  table: FilledTable;
  /** The columns whose values must be those of the row copied. */
  keep: string[];
  changes: Map<string, Change>;
}

export interface AcceptedRow {
  sql: string;
  /** The row that was copied and the new one, as Postgres stored them. */
  rows: Grid;
}

/** Looks for a near-copy of a row that Postgres really accepts. Nothing is left behind. */
export function insertBadRow(db: Connection, bad: BadRow): AcceptedRow | undefined {
  const { table } = bad;
  const changes = avoidingKeys(bad);
  return rolledBack(db, () => {
    for (let variant = 0; variant < TRIES; variant += 1) {
      for (const row of [...table.rows.keys()].slice(0, TRIES)) {
        const values = new Map<Column, string>();
        for (const column of table.columns) {
          const value = valueFor(db, table, column, row, changes.get(column.name), variant);
          if (value !== undefined) values.set(column, value);
        }
        const sql = insertStatement(table, values);
        const original = db.query(`select * from ${table.sql} offset ${row} limit 1`);
        const added = attemptWrite(db, `${sql} returning *`);
        if (added instanceof SqlError || added.rows.length === 0) continue;
        return { sql: `${sql};`, rows: { ...added, rows: [...original.rows, ...added.rows] } };
      }
    }
    return undefined;
  });
}

export function showAccepted(
  accepted: AcceptedRow | undefined,
  captions: { sql: string; rows: string },
  marked: string[],
): Evidence[] {
  if (!accepted) return [];
  return [
    { kind: "sql", caption: captions.sql, sql: accepted.sql },
    showRows(captions.rows, "conflict", accepted.rows, marked),
  ];
}

/** The keys that the table does declare must not be what stops the row. */
function avoidingKeys({ table, keep, changes }: BadRow): Map<string, Change> {
  const all = new Map(changes);
  const isReference = (name: string): boolean =>
    table.foreignKeys.some((key) => key.columns.includes(name));
  for (const key of uniqueKeys(table).toSorted((a, b) => a.length - b.length)) {
    if (key.some((name) => all.has(name) && all.get(name)?.wants !== "other")) continue;
    const free = key.filter((name) => !keep.includes(name));
    const plain = free.find((name) => !isReference(name));
    const name = plain ?? free[0];
    if (name) all.set(name, plain ? { wants: "new", avoid: [] } : { wants: "other" });
  }
  return all;
}

/** SQL for a column's value, or nothing to leave it to its default. */
function valueFor(
  db: Connection,
  table: FilledTable,
  column: Column,
  row: number,
  change: Change | undefined,
  variant: number,
): string | undefined {
  if (column.filledBy === "expression") return undefined;
  const own = cellOf(table, table.rows[row], column.name);
  // Random ids differ on each run, so SQL that can be run again must look them up.
  const lookUp = (at: number): string =>
    `(select ${column.sql} from ${table.sql} offset ${at} limit 1)`;
  if (!change) return column.kind === "uuid" ? lookUp(row) : literalFor(column, own);
  if (change.wants === "null") return "null";

  const used = valuesOf(table, column.name);
  const others = used.filter((value) => value !== own);
  if (change.wants === "other" && variant < others.length) {
    const other = others[variant] ?? null;
    const at = table.rows.findIndex((it) => cellOf(table, it, column.name) === other);
    return column.kind === "uuid" ? lookUp(at) : literalFor(column, other);
  }
  if (column.kind === "uuid") return "gen_random_uuid()";
  if (column.filledBy === "sequence") return nextCounter(db, table, column);
  const taken = change.wants === "new" ? [...used, ...change.avoid] : used;
  return literalFor(column, inventValue(column.kind, taken, variant) ?? others[0] ?? own);
}
