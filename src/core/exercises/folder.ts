import { readFile, readdir, stat } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { inlineDataFiles } from "./data-files.ts";
import { decodeTogether } from "./decode.ts";
import { type Exercise, ExerciseError } from "./exercise.ts";
import { parseDefinition } from "./schema.ts";

export const REQUIRED_FILES = ["exercise.yaml", "setup.sql", "solution.sql"];
export const EXERCISE_FILES: string[] = [...REQUIRED_FILES, "starter.sql", "task.md"];

export interface ReadExercise {
  exercise: Exercise;
  /** The files whose encoding had to be guessed. */
  assumed: { file: string; encoding: string }[];
}

/** Reads an exercise from its folder, whose name is its id. */
export async function readExercise(folder: string): Promise<Exercise> {
  return (await openExercise(folder)).exercise;
}

/** Like `readExercise`, for a caller that can name a code page or report a guess. */
export async function openExercise(folder: string, codePage?: string): Promise<ReadExercise> {
  const contents: Uint8Array[] = [];
  for (const name of EXERCISE_FILES) contents.push(await readPart(folder, name));
  const decoded = decodeTogether(contents, codePage);
  const text = (name: string): string => decoded[EXERCISE_FILES.indexOf(name)]?.text ?? "";
  const inlined = await inlineDataFiles(folder, text("setup.sql"), codePage);
  return {
    exercise: {
      id: basename(resolve(folder)),
      ...parseDefinition(text("exercise.yaml"), join(folder, "exercise.yaml")),
      setup: inlined.setup,
      solution: text("solution.sql"),
      starter: text("starter.sql"),
      task: text("task.md"),
    },
    assumed: EXERCISE_FILES.flatMap((name, at) =>
      decoded[at]?.assumed ? [{ file: join(folder, name), encoding: decoded[at].encoding }] : [],
    ).concat(inlined.assumed),
  };
}

async function readPart(folder: string, name: string): Promise<Uint8Array> {
  const file = join(folder, name);
  try {
    return await readFile(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "ENOENT") throw new ExerciseError(`${file}: ${message}`);
    if (!REQUIRED_FILES.includes(name)) return new Uint8Array();
    throw new ExerciseError(`${file}: the file is missing, and every exercise needs one`);
  }
}

/** The paths of the exercise folders directly inside `parent`, by name. */
export async function exerciseFolders(parent: string): Promise<string[]> {
  const folders: string[] = [];
  for (const name of (await readdir(parent)).sort()) {
    const path = join(parent, name);
    const entry = await stat(path).catch(() => undefined);
    if (entry?.isDirectory() && !name.startsWith(".")) folders.push(path);
  }
  return folders;
}
