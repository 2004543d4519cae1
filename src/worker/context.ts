import type { Connection } from "../core/database/connection.ts";
import type { Statement } from "../core/database/statements.ts";
import type { LabProgress } from "../features/lab/lab.ts";
import type { LoadProgress } from "../features/sql-files/file.ts";

/** What a job tells while it runs, so that it is known even if the worker is then ended. */
export type Progress =
  | { kind: "running" | "succeeded"; statement: Statement }
  /** None of the learner's statements is running: the checker is at work. */
  | { kind: "judging" }
  /** The playground would need `sql` to be rebuilt. */
  | { kind: "logged"; sql: string }
  | LoadProgress
  | LabProgress;

/** What every job is given, beside its input. */
export interface JobContext {
  db: Connection;
  tell(progress: Progress): void;
  /** The name of the job that last used the database. */
  previousJob?: string;
}
