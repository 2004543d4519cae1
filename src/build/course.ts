import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { readContentFile } from "./content-file.ts";

const id = z
  .string()
  .regex(
    /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/,
    "use lower-case words joined by hyphens, with no number in front",
  );

export const courseFormat = z.strictObject({
  tracks: z.array(
    z.strictObject({ id, title: z.string(), summary: z.string(), lessons: z.array(id).min(1) }),
  ),
});

export type Track = z.infer<typeof courseFormat>["tracks"][number];

/** The tracks in order. It throws unless course.yaml lists exactly the lessons that exist. */
export async function readCourse(content = "content"): Promise<Track[]> {
  const file = join(content, "course.yaml");
  const { tracks } = await readContentFile(file, courseFormat);

  const folder = join(content, "lessons");
  const found = (await readdir(folder, { recursive: true })).filter((it) => /\.mdx?$/.test(it));
  const listed = tracks.flatMap((track) => track.lessons.map((it) => join(track.id, `${it}.mdx`)));
  const problems = [
    ...listed
      .filter((path) => !found.includes(path))
      .map((path) => `${join(folder, path)} is missing: write it, or take it out of ${file}`),
    ...found
      .filter((path) => !listed.includes(path))
      .map((path) => `${join(folder, path)} is not listed: add it to its track in ${file}`),
    ...tracks
      .flatMap((track) => track.lessons)
      .filter((lesson, index, all) => all.indexOf(lesson) !== index)
      .map((lesson) => `${file} lists "${lesson}" twice: a lesson's id must be its own`),
  ];
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return tracks;
}

/** The ids of the exercises that a lesson's MDX holds, in order. */
export function exercisesIn(mdx: string): string[] {
  return [...mdx.matchAll(/^<Exercise\s+id="([^"]+)"/gm)].flatMap(([, exercise]) => exercise ?? []);
}
