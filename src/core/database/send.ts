import { type Caps, type Connection, type Result, SqlError } from "./connection.ts";
import { cleans, foundNothingToDo } from "./pg-dump.ts";
import { undoneOnError } from "./savepoint.ts";
import { type Skip, absentRole, mayNameAbsent, withoutRole } from "./skips.ts";
import type { Statement } from "./statements.ts";

export interface Sending {
  caps?: Caps;
  /** A failure leaves the transaction that it is in usable. */
  keepGoing: boolean;
  inDump: boolean;
  skip(reason: Omit<Skip, "statement">): void;
}

const NO_SUCH_DATABASE = "3D000";

/** The input is text already, so the encoding that its file had no longer applies. */
const ENCODING_OPTION = /(?<=\bencoding\s+)'[^']*'/i;

/**
 * Sends a statement, less whatever in it is about roles and databases that are not here. Returns
 * the statement as it ran, or nothing if none of it was left. Throws `SqlError`.
 */
export function send(
  db: Connection,
  statement: Statement,
  how: Sending,
): (Result & { statement: Statement }) | undefined {
  const { sql, input } = statement;
  const namesAbsent = mayNameAbsent(sql);
  const isCleaning = how.inDump && cleans(sql);
  const query = (): Result =>
    db.query(input ? sql.replace(ENCODING_OPTION, "'UTF8'") : sql, how.caps, input?.text);
  try {
    const isGuarded = how.keepGoing || namesAbsent || isCleaning;
    return { ...(isGuarded ? undoneOnError(db, sql, query) : query()), statement };
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    const role = absentRole(error.fields);
    if (namesAbsent && role !== undefined) {
      how.skip({ kind: "role", role });
      const rest = withoutRole(sql, role);
      return rest === undefined ? rest : send(db, { ...statement, sql: rest }, how);
    }
    if (namesAbsent && error.fields.code === NO_SUCH_DATABASE) how.skip({ kind: "database" });
    else if (isCleaning && foundNothingToDo(error.fields)) how.skip({ kind: "needless" });
    // A real error must spoil its transaction, as it would have without the savepoint.
    else if (!how.keepGoing && db.transaction === "open") return { ...query(), statement };
    else throw error;
    return undefined;
  }
}
