import type { z } from "zod";

/** A link, a file or a form cannot be used. The message names the cause. */
export class InputError extends Error {}

/** `value`, if it has the shape. Otherwise the error is `complaint` and the first fault. */
export function conform<T>(shape: z.ZodType<T>, value: unknown, complaint: string): T {
  const parsed = shape.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const fault = [issue?.path.join(".").slice(0, 100), issue?.message].filter(Boolean).join(": ");
  throw new InputError(`${complaint} (${fault}).`);
}
