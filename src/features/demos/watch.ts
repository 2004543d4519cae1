import { type Connection, SqlError } from "../../core/database/connection.ts";
import { LIMITS } from "../../core/database/limits.ts";
import { type Expectation, type Reply, mismatch } from "./expectation.ts";

/** A query whose rows are shown after every step. */
export interface Watch {
  title: string;
  sql: string;
  /** Any row that it returns is damage. */
  alarm: boolean;
}

/** Runs one statement, within the limits on a result's size. */
export function ask(db: Connection, sql: string): Reply {
  try {
    return { result: db.query(sql, { rows: LIMITS.resultRows, cellLength: LIMITS.cellLength }) };
  } catch (error) {
    if (error instanceof SqlError) return { error: error.fields };
    throw error;
  }
}

/** Reads the watches as the session sees them, without spoiling its open transaction. */
export function readWatches(db: Connection, watches: Watch[]): Reply[] {
  return watches.map(({ sql }) => {
    const open = db.transaction === "open";
    if (open) db.query("savepoint nflab_watch");
    const reply = ask(db, sql);
    if (open) db.query("rollback to nflab_watch; release nflab_watch");
    return reply;
  });
}

/** The claims about watches, by title, that their replies do not bear out. */
export function unmetWatches(
  watches: Watch[],
  claims: Record<string, Expectation>,
  replies: Reply[],
): string[] {
  return Object.entries(claims).flatMap(([title, claim]) => {
    const reply = replies[watches.findIndex((watch) => watch.title === title)];
    const message = reply ? mismatch(claim, reply) : "there is no watch with that title.";
    return message ? [`the watch "${title}": ${message}`] : [];
  });
}
