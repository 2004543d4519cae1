import type { Progress } from "./context.ts";
import type { jobs } from "./jobs.ts";

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[1];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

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
