import { type Connection, SqlError, attempt } from "../../database/connection.ts";
import type { Statement } from "../../database/statements.ts";

/** How far a statement may safely be taken. */
export type Depth = "parse" | "plan" | "run";

/** A transaction for experiments, which leaves no trace. */
export interface Sandbox {
  depth: Depth;
  /** Statements of a failed transaction, which had to be undone and must run again first. */
  undone: Statement[];
  /** Undoes all that was done in it. */
  clear(): void;
  /** What was done so far is no longer undone by `clear`. */
  keep(): void;
}

/** Postgres cannot be interrupted here, so whatever may not end is not run. */
export const MAY_NOT_END = /\b(?:loop|recursive|pg_sleep\w*)\b/i;

/** With more data than this, even an index takes long to build. */
const MOST_BYTES = 20e6;

/** The lock of a prepared transaction would be waited for without end. */
const DEPTH = `select case
  when exists (select from pg_catalog.pg_prepared_xacts) then 'parse'
  when exists (select from pg_catalog.pg_proc where oid >= 16384
    and prosrc ~* '${MAY_NOT_END.source.replaceAll("\\b", "\\y")}') then 'plan'
  when (select sum(pg_catalog.pg_relation_size(oid)) from pg_catalog.pg_class
    where oid >= 16384 and relkind = 'r') > ${MOST_BYTES} then 'plan'
  else 'run' end`;

/** No rollback gives back a sequence's numbers, unless the sequence was altered first. */
const COPY_SEQUENCES = `select pg_catalog.string_agg(
    pg_catalog.format('alter sequence %s increment by %s', seqrelid::regclass, seqincrement), ';')
  from pg_catalog.pg_sequence`;

/**
 * Does `work` in a sandbox, and leaves the database and its transaction as they were. `before`
 * holds the statements of the script that have run.
 */
export function inSandbox<T>(db: Connection, before: Statement[], work: (box: Sandbox) => T): T {
  const state = db.transaction;
  const undone = state === "failed" ? failedTransaction(before) : [];
  const nothing = (): void => undefined;
  if (!undone) return work({ depth: "parse", undone: [], clear: nothing, keep: nothing });

  if (state === "failed") db.query("rollback");
  db.query(state === "open" ? "savepoint nflab_sandbox" : "begin");
  try {
    const keep = (): void => void db.query("savepoint nflab_trial");
    const clear = (): void => void db.query("rollback to nflab_trial");
    const depth = safeDepth(db);
    keep();
    return work({ depth, undone, clear, keep });
  } finally {
    db.query(state === "open" ? "rollback to nflab_sandbox; release nflab_sandbox" : "rollback");
    if (state === "failed") attempt(db, "begin; select 1 / 0");
  }
}

/** The statements of the failed transaction, if all of it is here and no part can be saved. */
function failedTransaction(before: Statement[]): Statement[] | undefined {
  const control = /^(?:begin|start|commit|end|rollback|abort|savepoint|release|prepare)\b/i;
  const at = before.findLastIndex(({ sql }) => control.test(sql));
  const isWhole = /^(?:begin|start)\b/i.test(before[at]?.sql ?? "");
  return isWhole ? before.slice(at + 1) : undefined;
}

function safeDepth(db: Connection): Depth {
  const depth = aside(db, () => {
    const copy = db.query(COPY_SEQUENCES).rows[0]?.[0];
    if (copy) db.query(copy);
    return db.query(DEPTH).rows[0]?.[0] as Depth;
  });
  return depth instanceof SqlError ? "parse" : depth;
}

/** Does `work` so that an error in it undoes nothing else. */
export function aside<T>(db: Connection, work: () => T): T | SqlError {
  const isGuarded = db.transaction === "open";
  if (isGuarded) db.query("savepoint nflab_aside");
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    if (isGuarded) db.query("rollback to nflab_aside");
    return error;
  } finally {
    if (isGuarded && db.transaction === "open") db.query("release nflab_aside");
  }
}
