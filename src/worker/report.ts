import { type Table, readCatalog } from "../core/database/catalog.ts";
import {
  type Connection,
  type Grid,
  SqlError,
  type TransactionState,
} from "../core/database/connection.ts";
import { LIMITS } from "../core/database/limits.ts";
import type { ScriptRun } from "../core/database/script.ts";
import { describeSkips } from "../core/database/skips.ts";
import { type SqlHint, explainError } from "../core/sql-hints/explain.ts";

export interface TableView extends Table {
  /** Its first rows. Views are not read, since one may never finish. */
  preview?: Grid & { types: number[]; rowCount: number };
}

/** What a script did, and the database that it left. */
export interface RunReport extends ScriptRun {
  hint?: SqlHint;
  /** A line that says what was skipped. */
  skipLine?: string;
  /** Absent when the catalog cannot be read, as inside a failed transaction. */
  tables?: TableView[];
  transaction: TransactionState;
}

export function reportRun(db: Connection, script: string, run: ScriptRun): RunReport {
  const report = reportDatabase(db, run);
  const hint = run.failure && explainError(db, { script, failure: run.failure });
  return { ...report, hint };
}

/** The report without its hint. */
export function reportDatabase(db: Connection, run: ScriptRun): RunReport {
  const { transaction } = db;
  const tables = harmlessly(db, () => readCatalog(db))?.map((table) => ({
    ...table,
    preview: table.kind === "view" ? undefined : harmlessly(db, () => preview(db, table)),
  }));
  return { ...run, skipLine: describeSkips(run.skipped), tables, transaction };
}

function preview(db: Connection, table: Table): TableView["preview"] {
  const caps = { rows: LIMITS.resultRows, cellLength: LIMITS.cellLength };
  const { columns, types, rows } = db.query(`select * from ${table.sql} limit ${caps.rows}`, caps);
  if (rows.length < caps.rows) return { columns, types, rows, rowCount: rows.length };
  const count = db.query(`select count(*) from ${table.sql}`);
  return { columns, types, rows, rowCount: Number(count.rows[0]?.[0]) };
}

/** Reads without spoiling a transaction that the learner has open. */
export function harmlessly<T>(db: Connection, read: () => T): T | undefined {
  if (db.transaction === "failed") return undefined;
  const open = db.transaction === "open";
  if (open) db.query("savepoint nflab_read");
  try {
    return read();
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  } finally {
    if (open) db.query("rollback to nflab_read; release nflab_read");
  }
}
