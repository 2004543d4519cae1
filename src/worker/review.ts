import { type Connection, rolledBack } from "../core/database/connection.ts";
import { type Review, reviewSchema } from "../features/review/review.ts";
import type { LoadReport, SqlFile } from "../features/sql-files/file.ts";
import { loadFile } from "../features/sql-files/load.ts";
import type { JobContext } from "./context.ts";
import { journalOf } from "./playground.ts";
import { harmlessly } from "./report.ts";

/**
 * Reviews the playground's database, and leaves it as it was. It is "absent" when it must be
 * rebuilt first, and "unreadable" when its catalog is, as inside a failed transaction.
 */
export function review(context: JobContext): Review | "absent" | "unreadable" {
  return journalOf(context) ? reviewDatabase(context.db) : "absent";
}

/** Loads a file into a clean database, and reviews that. */
export async function reviewFile(
  { db, tell }: JobContext,
  file: SqlFile,
): Promise<LoadReport & { review: Review | "unreadable" }> {
  return { ...(await loadFile(db, file, tell)), review: reviewDatabase(db) };
}

function reviewDatabase(db: Connection): Review | "unreadable" {
  const read = (): Review | undefined =>
    harmlessly(db, () => {
      // Reading can run a policy's function, and no rollback gives back what nextval takes.
      db.query("set local transaction_read_only = on");
      return reviewSchema(db, (work) => harmlessly(db, work));
    });
  return (db.transaction === "idle" ? rolledBack(db, read) : read()) ?? "unreadable";
}
