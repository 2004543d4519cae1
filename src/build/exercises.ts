import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { readExample } from "../core/exercises/example.ts";
import type { Exercise } from "../core/exercises/exercise.ts";
import { exerciseFolders, readExercise } from "../core/exercises/folder.ts";

const FOLDER = resolve("content/exercises");
const EXAMPLES = resolve("content/examples");

/** Every built-in exercise, by id. */
export async function allExercises(): Promise<Exercise[]> {
  return Promise.all((await exerciseFolders(FOLDER)).map(readExercise));
}

/** One built-in exercise or example. An unknown id fails the build. */
export function getExercise(id: string): Promise<Exercise> {
  const example = resolve(EXAMPLES, id);
  return existsSync(example) ? readExample(example) : readExercise(resolve(FOLDER, id));
}
