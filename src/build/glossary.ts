import { join } from "node:path";
import { z } from "zod";
import { lessonId, readContentFile } from "./content-file.ts";
import { readCourse } from "./course.ts";

export interface Term {
  /** Its anchor on the glossary's page. */
  id: string;
  term: string;
  /** Other spellings. Regular plurals need no listing. */
  also: string[];
  definition: string;
  /** The lesson that teaches it. */
  lesson: string;
  /** The word has an ordinary meaning too, so it is linked only in bold, or in `technicalIn`. */
  everyday: boolean;
  technicalIn: string[];
}

export function glossaryFormat(lesson: z.ZodString): z.ZodType<Omit<Term, "id">[]> {
  const words = z.string().trim().min(1);
  const entry = z.strictObject({
    term: words,
    also: z.array(words).default([]),
    definition: words.refine(
      (text) => text.endsWith(".") && text.split(/\. (?=[A-Z`])/).length <= 2,
      "write one or two sentences, and end with a full stop",
    ),
    lesson,
    everyday: z.boolean().default(false),
    technicalIn: z.array(lesson).default([]),
  });
  return z.array(entry);
}

/** The terms in alphabetical order. It throws on an unknown lesson, or a spelling used twice. */
export async function readGlossary(content = "content"): Promise<Term[]> {
  const file = join(content, "glossary.yaml");
  const lesson = lessonId(await readCourse(content));
  const entries = await readContentFile(file, glossaryFormat(lesson));

  const spellings = entries.flatMap(({ term, also }) => [
    ...new Set([term, ...also].map(anchorOf)),
  ]);
  const twice = spellings.find((it, index) => spellings.indexOf(it) !== index);
  if (twice) throw new Error(`${file} has "${twice}" in two entries: keep it in one.`);
  return entries
    .map((it) => ({ id: anchorOf(it.term), ...it }))
    .sort((a, b) => a.term.localeCompare(b.term, "en"));
}

function anchorOf(term: string): string {
  return term.toLowerCase().replace(/[^a-z0-9]+/g, "-");
}
