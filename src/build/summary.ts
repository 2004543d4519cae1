import { z } from "zod";
import { lessonId, readContentFile } from "./content-file.ts";
import { readCourse } from "./course.ts";

const text = z.string().min(1);

const form = z
  .strictObject({
    name: text,
    lesson: text,
    motto: text,
    rule: text,
    columns: z.array(text),
    rows: z.array(z.array(z.union([text, z.number()]))),
    fault: text,
    cure: text,
  })
  .refine(
    ({ columns, rows }) => rows.every((row) => row.length === columns.length),
    "give each row one value for each column",
  );

export const summaryFormat = z.strictObject({
  title: text,
  lead: text,
  words: text,
  forms: z.array(form),
  method: z.array(text),
});

export type Summary = z.infer<typeof summaryFormat>;

/** The one-page summary of the normal forms. */
export async function readSummary(): Promise<Summary> {
  const forms = z.array(form.safeExtend({ lesson: lessonId(await readCourse()) }));
  return readContentFile("content/summary.yaml", summaryFormat.extend({ forms }));
}
