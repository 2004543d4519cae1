import { allExercises } from "./exercises.ts";
import { allLessons } from "./lessons.ts";

/** The exercises of one lesson, for an instructor to pick from. */
export interface ExerciseGroup {
  track: string;
  lesson: string;
  exercises: { id: string; title: string }[];
}

/** Every exercise once, under the first lesson that sets it. */
export async function exerciseGroups(): Promise<ExerciseGroup[]> {
  const left = new Map((await allExercises()).map(({ id, title }) => [id, { id, title }]));
  const groups = (await allLessons()).map(({ track, entry, exercises: ids }) => {
    const exercises = ids.flatMap((id) => left.get(id) ?? []);
    for (const id of ids) left.delete(id);
    return { track: track.title, lesson: entry.data.title, exercises };
  });
  const rest = { track: "More exercises", lesson: "In no lesson", exercises: [...left.values()] };
  return [...groups, rest].filter(({ exercises }) => exercises.length > 0);
}
