import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { Interruption } from "../../worker/engine.ts";
import { ExerciseError } from "../../core/exercises/exercise.ts";
import type { Problem, Subject } from "./problem.ts";

/** Runs what is at a path, and returns the claims that are not true. */
export type Disprove = (path: string) => Promise<string[]>;

/** What a folder holds, less hidden files. One that does not exist holds nothing. */
export async function namesIn(folder: string): Promise<string[]> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  return names.filter((name) => !name.startsWith(".")).sort();
}

/** A subject for each file or folder in `folder`. */
export async function subjectsIn(
  kind: string,
  folder: string,
  disprove: Disprove,
): Promise<Subject[]> {
  return (await namesIn(folder))
    .map((name) => join(folder, name))
    .map((name) => ({ kind, name, verify: () => problemsOf(name, disprove) }));
}

async function problemsOf(file: string, disprove: Disprove): Promise<Problem[]> {
  try {
    return (await disprove(file)).map((message) => ({ file, message }));
  } catch (error) {
    if (error instanceof ExerciseError) return [{ message: error.message }];
    if (!(error instanceof Interruption) || error.reason === "no-start") throw error;
    return [{ file, message: `it did not finish. ${error.message}`, detail: error.statement?.sql }];
  }
}
