import { join, sep } from "node:path";
import type { Grade } from "../checker/finding.ts";
import { type Engine, Interruption } from "../worker/engine.ts";
import { verdictOnInterruption } from "../worker/interrupted.ts";
import type { Audit } from "../worker/audit.ts";
import { type Exercise, ExerciseError } from "../core/exercises/exercise.ts";

/** Where answers run, for how long each may, and how their files are read. */
export interface Runner {
  engine: Engine;
  timeMs: number;
  /** The encoding of files that are not Unicode, when the caller knows it. */
  codePage?: string;
}

/** The verdict on an answer, even one that hangs or crashes Postgres. */
export async function judge(runner: Runner, exercise: Exercise, sql: string): Promise<Grade> {
  try {
    return await runner.engine.call("grade", { exercise, sql }, { timeMs: runner.timeMs });
  } catch (error) {
    return verdictOnInterruption(error, sql);
  }
}

/** Proves that the setup runs, so that no answer is blamed for it, and finds the rules it breaks. */
export async function audit(runner: Runner, exercise: Exercise): Promise<Audit> {
  try {
    return await runner.engine.call("audit", { exercise }, { timeMs: runner.timeMs });
  } catch (error) {
    if (!(error instanceof Interruption) || error.reason === "no-start") throw error;
    throw new ExerciseError(`setup.sql: it, or the facts query, did not finish. ${error.message}`);
  }
}

/** The worker knows an exercise's files only by name. This puts their folder into its errors. */
export async function inFolder<T>(folder: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    throw new ExerciseError(join(folder, sep) + error.message);
  }
}
