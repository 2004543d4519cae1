import { readFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { listContents } from "../../src/cli/verify/files.ts";
import { decodeText } from "../../src/core/exercises/decode.ts";
import type { Exercise } from "../../src/core/exercises/exercise.ts";
import { readExercise } from "../../src/core/exercises/folder.ts";

export interface Sample {
  exercise: Exercise;
  name: string;
  right: boolean;
  sql: string;
}

/** An exercise's solution and sample answers, less any that is meant to run out of time. */
export async function samplesOf(folder: string): Promise<Sample[]> {
  const exercise = await readExercise(folder);
  const { right, wrong } = await listContents(folder);
  const samples = [join(folder, "solution.sql"), ...right, ...wrong].map(async (file) => ({
    exercise,
    name: join(exercise.id, relative(folder, file)),
    right: !wrong.includes(file),
    sql: decodeText(await readFile(file)),
  }));
  return (await Promise.all(samples)).filter(({ sql }) => !/^--\s*expect:.*timeout/.test(sql));
}
