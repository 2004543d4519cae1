import type { AntiPatternId } from "../features/review/anti-patterns.ts";

interface Described {
  id: AntiPatternId;
  name: string;
  heading: string;
  symptoms: string[];
}

export interface AntiPattern extends Described {
  /** Its heading's address within the site. */
  path: string;
}

export interface LessonOutline {
  id: string;
  antipatterns: Described[];
  headings: { depth: number; slug: string; text: string }[];
}

/** A rendered heading has lost its backticks, and has curly quotes. */
function plain(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, "");
}

/** Finds each anti-pattern's heading. It throws if one is missing, or an id is used twice. */
export function placeAntiPatterns(lessons: LessonOutline[]): AntiPattern[] {
  const seen = new Set<string>();
  return lessons.flatMap(({ id, antipatterns, headings }) =>
    antipatterns.map((pattern) => {
      const where = `The lesson "${id}" lists the anti-pattern "${pattern.id}"`;
      if (seen.has(pattern.id)) throw new Error(`${where}, which is listed already. Keep one.`);
      seen.add(pattern.id);
      const sections = headings.filter(({ depth }) => depth === 2);
      const section = sections.find(({ text }) => plain(text) === plain(pattern.heading));
      if (!section) {
        const known = sections.map(({ text }) => `"${text}"`).join(", ");
        throw new Error(`${where}, but has no ## heading "${pattern.heading}". It has: ${known}.`);
      }
      return { ...pattern, path: `lessons/${id}/#${section.slug}` };
    }),
  );
}
