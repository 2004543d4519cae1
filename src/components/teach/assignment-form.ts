import { z } from "zod";
import { type Entry, entry, idOf } from "../../features/classroom/links.ts";
import { keptForm } from "./kept-form.ts";

const shape = z.object({
  title: z.string(),
  note: z.string(),
  hints: z.boolean(),
  solutions: z.boolean(),
  exercises: z.array(entry),
});

export type AssignmentForm = z.infer<typeof shape>;

export const BLANK: AssignmentForm = {
  title: "",
  note: "",
  hints: true,
  solutions: false,
  exercises: [],
};

export const assignmentForm = keptForm("assignmentForm", shape, BLANK);

/** Adds an exercise at the end, or puts it in the place of its earlier version. */
export function addExercise(added: Entry): void {
  assignmentForm.change(({ exercises }) => {
    const at = exercises.findIndex((it) => idOf(it) === idOf(added));
    return { exercises: at < 0 ? [...exercises, added] : exercises.with(at, added) };
  });
}

export function removeExercise(id: string): void {
  assignmentForm.change(({ exercises }) => ({
    exercises: exercises.filter((it) => idOf(it) !== id),
  }));
}

export function moveUp(at: number): void {
  assignmentForm.change(({ exercises }) => ({
    exercises: exercises.toSpliced(at - 1, 2, ...exercises.slice(at - 1, at + 1).reverse()),
  }));
}
