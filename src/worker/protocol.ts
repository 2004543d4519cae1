import type { Reply } from "../core/workers/queue.ts";
import type { Progress } from "./context.ts";
import type { jobs } from "./jobs.ts";

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[1];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

export interface Request {
  job: JobName;
  input: unknown;
  /** In a browser, the extensions that the job needs, by the names of their archives. */
  archives?: Record<string, Uint8Array>;
}

/** A failure is of the `input` when the exercise is at fault, and otherwise a `crash`. */
export type Response = Reply<Progress>;
