import { type Cell, type Connection, rolledBack } from "../../../core/database/connection.ts";
import type { Migration } from "./plan.ts";
import { joinedTables, loadStatements, splitSql } from "./script.ts";

export interface Proof {
  /** Whether the join gives each distinct original row once, character for character, and no other. */
  exact: boolean;
  distinctRows: number;
  /** Counted up to one more than twice `distinctRows`, since a lossy join can be vast. */
  joinedRows: number;
  /** The first few of each, in the order of `sheet.columns`. */
  missing: Cell[][];
  invented: Cell[][];
  tables: { name: string; rows: number }[];
}

const SHOWN = 10;

/** Runs the migration in a schema of its own, compares the join with the rows, and rolls back. */
export function proveMigration(db: Connection, migration: Migration): Proof {
  const original = new Map(migration.sheet.rows.map((row) => [JSON.stringify(row), row]));
  return rolledBack(db, () => {
    db.query("create schema nflab_migration; set local search_path = nflab_migration");
    for (const statement of loadStatements(migration)) db.query(statement);
    db.query(splitSql(migration));
    const asText = migration.sheet.columns.map((name) => `${name}::text`).join(", ");
    const most = 2 * original.size + 1;
    const { rows } = db.query(`select ${asText} ${joinedTables(migration)} limit ${most}`);
    const joined = new Map(rows.map((row) => [JSON.stringify(row), row]));
    const outside = (some: typeof joined, others: typeof joined): Cell[][] =>
      [...some].flatMap(([key, row]) => (others.has(key) ? [] : [row])).slice(0, SHOWN);
    const invented = outside(joined, original);
    const missing = rows.length < most ? outside(original, joined) : [];
    return {
      exact: missing.length + invented.length === 0 && rows.length === original.size,
      distinctRows: original.size,
      joinedRows: rows.length,
      missing,
      invented,
      tables: migration.tables.map(({ name }) => ({
        name,
        rows: Number(db.query(`select count(*) from ${name}`).rows[0]?.[0]),
      })),
    };
  });
}
