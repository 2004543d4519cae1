import type { Statement } from "../core/database/statements.ts";
import type { LabProgress } from "../features/lab/lab.ts";
import type { jobs } from "./jobs.ts";

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[1];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

/** What a job tells while it runs, so that it is known even if the worker is then ended. */
export type Progress =
  | { kind: "running" | "succeeded"; statement: Statement }
  /** The playground would need `sql` to be rebuilt. */
  | { kind: "logged"; sql: string }
  | LabProgress;

export interface Request {
  job: JobName;
  input: unknown;
}

export type Response =
  | { kind: "ready" }
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; output: unknown }
  /** `exercise`: the exercise is at fault. `crash`: Postgres is, and the worker must go. */
  | { kind: "failed"; cause: "exercise" | "crash"; message: string };
