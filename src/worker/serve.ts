import type { Connection } from "../core/database/connection.ts";
import { ExerciseError } from "../core/exercises/exercise.ts";
import type { JobContext } from "./context.ts";
import { jobs } from "./jobs.ts";
import type { Request, Response } from "./protocol.ts";

/** The worker's side: says that it is ready, and returns the handler for its requests. */
export function serve(
  db: Connection,
  post: (response: Response) => void,
): (request: Request) => Promise<void> {
  const context: JobContext = { db, tell: (progress) => post({ kind: "progress", progress }) };
  post({ kind: "ready" });
  return async ({ job, input }) => {
    try {
      post({ kind: "done", output: await jobs[job](context, input as never) });
    } catch (error) {
      const cause = error instanceof ExerciseError ? "input" : "crash";
      post({ kind: "failed", cause, message: error instanceof Error ? error.message : `${error}` });
    }
    context.previousJob = job;
  };
}
