import { type Connection, rolledBack } from "../core/database/connection.ts";
import { LIMITS } from "../core/database/limits.ts";
import { emptyRun, runScript } from "../core/database/script.ts";
import { asScript } from "../core/database/statements.ts";
import { type Dump, dumpDatabase } from "../core/dump/dump.ts";
import type { LoadReport, SqlFile } from "../features/sql-files/file.ts";
import { loadFile } from "../features/sql-files/load.ts";
import type { JobContext } from "./context.ts";
import { Journal } from "./journal.ts";
import { type RunReport, harmlessly, reportRun } from "./report.ts";

export interface Rebuilt {
  report: RunReport;
  /** What came of the file that it started from. */
  loaded?: LoadReport;
  /** The statements that succeeded once and failed now. */
  failures: { sql: string; message: string }[];
  /** The log ended inside a transaction, which is now rolled back. The log needs a ROLLBACK too. */
  rolledBack: boolean;
}

const OPEN_AS_FILE = `Save it as a file and open that. A file may be ${LIMITS.fileBytes / 1e6} MB.`;

/** The journal of each database that holds a playground. */
const journals = new WeakMap<Connection, Journal>();

/** Absent when the database does not hold the playground, because another job has used it. */
export function journalOf({ db, previousJob = "" }: JobContext): Journal | undefined {
  if (!["play", "rebuild", "review", "dump"].includes(previousJob)) journals.delete(db);
  return journals.get(db);
}

export const playgroundJobs = {
  /** Makes the playground's database again from its log, and the file that it started from. */
  async rebuild(
    { db, tell }: JobContext,
    input: { log: string[]; file?: SqlFile },
  ): Promise<Rebuilt> {
    if (!input.file) await db.reset();
    const loaded = input.file && (await loadFile(db, input.file, tell));
    const failures = input.log.flatMap((sql) => {
      const { failure } = runScript(db, sql, undefined, { maxBytes: Infinity });
      return failure ? [{ sql, message: failure.message }] : [];
    });
    const isUnfinished = db.transaction !== "idle";
    if (isUnfinished) db.query("rollback");
    journals.set(db, new Journal(db));
    return { report: reportRun(db, "", emptyRun()), loaded, failures, rolledBack: isUnfinished };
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
    if (input.sql.length > LIMITS.scriptBytes && run.failure) run.failure.hint = OPEN_AS_FILE;
    return reportRun(db, input.sql, run);
  },

  /** The playground's database as a script. It is "absent" when it must be rebuilt first. */
  dump(context: JobContext): Dump | "absent" | "unreadable" {
    const { db } = context;
    if (!journalOf(context)) return "absent";
    if (db.transaction === "idle") return rolledBack(db, () => dumpDatabase(db));
    return harmlessly(db, () => dumpDatabase(db)) ?? "unreadable";
  },
};
