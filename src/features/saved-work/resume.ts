import { type Work, workOn } from "./record.ts";

export interface LessonOutline {
  id: string;
  exercises: string[];
}

export type Resumption<Lesson> =
  | { state: "finished" }
  | { state: "new"; lesson: Lesson }
  /** `after` is the last of the exercises passed in a row from the lesson's start. */
  | { state: "begun"; lesson: Lesson; after?: string };

/** The lesson last opened or worked on or, if that is complete, the next one that is not. */
export function resume<Lesson extends LessonOutline>(
  lessons: Lesson[],
  work: Work,
): Resumption<Lesson> {
  const isOpen = (id: string): boolean => !workOn(work, id).passed;
  const times = lessons.map((lesson) => lastTouched(lesson, work));
  const latest = Math.max(0, ...times);
  const from = Math.max(0, times.indexOf(latest));
  const lesson = [...lessons.slice(from), ...lessons.slice(0, from)].find(
    (it) => it.exercises.some(isOpen) || (it.exercises.length === 0 && it === lessons[from]),
  );
  if (!lesson) return { state: "finished" };
  if (latest === 0) return { state: "new", lesson };
  const { exercises } = lesson;
  return { state: "begun", lesson, after: exercises[exercises.findIndex(isOpen) - 1] };
}

function lastTouched({ id, exercises }: LessonOutline, work: Work): number {
  const events = exercises.flatMap((it) => [workOn(work, it).draft, workOn(work, it).passed]);
  const opened = work.place?.lesson === id ? work.place : undefined;
  return Math.max(...[opened, ...events].map((event) => Date.parse(event?.at ?? "") || 0));
}
