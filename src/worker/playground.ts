import type { Connection } from "../core/database/connection.ts";
import { emptyRun, runScript } from "../core/database/script.ts";
import { asScript } from "../core/database/statements.ts";
import type { JobContext } from "./context.ts";
import { Journal } from "./journal.ts";
import { type RunReport, reportRun } from "./report.ts";

export interface Rebuilt {
  report: RunReport;
  /** The statements that succeeded once and failed now. */
  failures: { sql: string; message: string }[];
  /** The log ended inside a transaction, which is now rolled back. The log needs a ROLLBACK too. */
  rolledBack: boolean;
}

/** The journal of each database that holds a playground. */
const journals = new WeakMap<Connection, Journal>();

/** Absent when the database does not hold the playground, because another job has used it. */
export function journalOf({ db, previousJob = "" }: JobContext): Journal | undefined {
  if (!["play", "rebuild", "review"].includes(previousJob)) journals.delete(db);
  return journals.get(db);
}

export const playgroundJobs = {
  /** Makes the playground's database again from its log. */
  async rebuild({ db }: JobContext, input: { log: string[] }): Promise<Rebuilt> {
    await db.reset();
    const failures = input.log.flatMap((sql) => {
      const { failure } = runScript(db, sql, undefined, { maxBytes: Infinity });
      return failure ? [{ sql, message: failure.message }] : [];
    });
    const rolledBack = db.transaction !== "idle";
    if (rolledBack) db.query("rollback");
    journals.set(db, new Journal(db));
    return { report: reportRun(db, "", emptyRun()), failures, rolledBack };
  },

  /**
   * Runs `sql` on the playground's database, telling each addition to the log as it happens.
   * Returns nothing, having run nothing, when the database must be rebuilt first.
   */
  async play(context: JobContext, input: { sql: string }): Promise<RunReport | undefined> {
    const { db, tell } = context;
    const journal = journalOf(context);
    if (!journal) return undefined;

    const log = (entries: string[]): void =>
      entries.forEach((sql) => tell({ kind: "logged", sql }));
    const run = runScript(db, input.sql, {
      before(statement) {
        journal.before(statement.sql);
        tell({ kind: "running", statement });
      },
      after(statement) {
        tell({ kind: "succeeded", statement });
        log(journal.succeeded(asScript(statement)));
      },
    });
    if (run.failure) log(journal.failed());
    return reportRun(db, input.sql, run);
  },
};
