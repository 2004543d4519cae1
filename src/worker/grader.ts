import { ExerciseError } from "../core/exercises/exercise.ts";
import type { Grader } from "../features/classroom/gradebook.ts";
import { type CallOptions, type Engine, Interruption } from "./engine.ts";
import { verdictOnInterruption } from "./interrupted.ts";

/** Grades on an engine. SQL that hangs or crashes Postgres fails, and the marking goes on. */
export function graderOn(engine: Engine, options: CallOptions): Grader {
  return {
    async faultIn(exercise) {
      try {
        return (await engine.call("audit", { exercise }, options)).breaches[0]?.message;
      } catch (error) {
        const hung = error instanceof Interruption && ["timeout", "crash"].includes(error.reason);
        if (!hung && !(error instanceof ExerciseError)) throw error;
        return (error as Error).message;
      }
    },
    grade: (exercise, sql) =>
      engine
        .call("grade", { exercise, sql }, options)
        .catch((error: unknown) => verdictOnInterruption(error, sql)),
  };
}
