import type { z } from "zod";
import { save, saved } from "../saved-work/saved.ts";

type Key = "assignmentForm" | "exerciseForm";

/** A form that lives in the saved record, and so outlasts the tab and goes with an export. */
export function keptForm<T extends object>(
  key: Key,
  shape: z.ZodType<T>,
  blank: T,
): { read(): T; change(fields: Partial<T> | ((form: T) => Partial<T>)): void } {
  const formIn = (value: unknown): T => shape.safeParse(value).data ?? blank;
  return {
    read: () => formIn(saved.value.work.settings[key]),
    change: (fields) =>
      save(({ settings }) => {
        const form = formIn(settings[key]);
        const changed = typeof fields === "function" ? fields(form) : fields;
        return { settings: { [key]: { ...form, ...changed } } };
      }),
  };
}
