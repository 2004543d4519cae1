import { readFile } from "node:fs/promises";
import { parse } from "yaml";
import { z } from "zod";

/** A YAML file that fits its schema. Otherwise it throws, naming the file and the field. */
export async function readContentFile<T>(file: string, schema: z.ZodType<T>): Promise<T> {
  const parsed = schema.safeParse(parse(await readFile(file, "utf8")));
  if (!parsed.success) throw new Error(`${file}:\n${z.prettifyError(parsed.error)}`);
  return parsed.data;
}

/** The id of a lesson in one of these tracks. */
export function lessonId(tracks: { lessons: string[] }[]): z.ZodString {
  const ids = tracks.flatMap((track) => track.lessons);
  return z.string().refine((id) => ids.includes(id), {
    error: ({ input }) => `course.yaml has no lesson "${String(input)}"`,
  });
}
