import type { APIRoute, GetStaticPaths } from "astro";
import { sampleRecords, startingTables } from "../../build/exercise-data.ts";
import { allExercises } from "../../build/exercises.ts";
import { renderMarkdown } from "../../build/markdown.ts";
import type { Opened } from "../../components/classroom/open-entry.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";

export const getStaticPaths = (async () =>
  (await allExercises()).map((exercise) => ({
    params: { id: exercise.id },
    props: { exercise },
  }))) satisfies GetStaticPaths;

/** A built-in exercise, for the pages that learn from a link which ones they need. */
export const GET: APIRoute<{ exercise: Exercise }> = async ({ props: { exercise } }) => {
  const records = await sampleRecords(exercise);
  const built = {
    taskHtml: renderMarkdown(exercise.task),
    tables: await startingTables(exercise),
    records: records.length > 1 ? records : records[0],
  };
  return Response.json({ exercise, built } satisfies Opened);
};
