import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { z } from "zod";
import { ExerciseError } from "../core/exercises/exercise.ts";
import { parseYaml } from "../core/exercises/schema.ts";
import type { Demo } from "../features/demos/demo.ts";
import { demoFormat, timelineFormat } from "../features/demos/format.ts";
import type { Timeline } from "../features/demos/timeline.ts";
import { lessonSetup } from "./exercise-data.ts";
import { getExercise } from "./exercises.ts";

export const DEMOS = join("content", "demos");
export const TIMELINES = join("content", "timelines");

export async function readDemo(file: string): Promise<Demo> {
  const { exercise, solved, ...demo } = await read(demoFormat, file);
  return { ...demo, setup: exercise ? lessonSetup(await getExercise(exercise), solved) : "" };
}

export async function readTimeline(file: string): Promise<Timeline> {
  const { exercise, ...timeline } = await read(timelineFormat, file);
  return { ...timeline, setup: lessonSetup(await getExercise(exercise)) };
}

async function read<T>(format: z.ZodType<T>, file: string): Promise<T> {
  const yaml = await readFile(file, "utf8").catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === "ENOENT" ? "the file is missing" : error.message;
    throw new ExerciseError(`${file}: ${cause}`);
  });
  return parseYaml(format, yaml, file);
}
