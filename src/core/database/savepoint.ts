import { type Connection, type Result, SqlError, attempt } from "./connection.ts";

const NAME = "nflab_statement";

/** After these the savepoint is gone, or lies under one of the script's own, which must stay. */
const MOVES_SAVEPOINTS = /^(COMMIT|SAVEPOINT|RELEASE|ROLLBACK)\b/;

/** Postgres refuses these under a savepoint, or undoes them when it is released. */
const SETS_TRANSACTION = /^(set\s+((local|session)\s+)?transaction|begin|start)/i;

/**
 * Sends a statement as psql does with ON_ERROR_ROLLBACK: if it fails inside a transaction, it
 * alone is undone, and the transaction goes on.
 */
export function undoneOnError(db: Connection, sql: string, send: () => Result): Result {
  if (db.transaction !== "open") return send();
  const undo = (): unknown => attempt(db, `rollback to ${NAME}; release ${NAME}`);
  const isTrial = SETS_TRANSACTION.test(sql);
  db.query(`savepoint ${NAME}`);
  try {
    const result = send();
    if (!isTrial) {
      if (db.transaction === "open" && !MOVES_SAVEPOINTS.test(result.command)) {
        db.query(`release ${NAME}`);
      }
      return result;
    }
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    if (!isTrial || !error.message.includes("subtransaction")) {
      // A COMMIT that fails has ended its transaction.
      if ((db.transaction as string) === "failed") undo();
      throw error;
    }
  }
  undo();
  return send();
}
