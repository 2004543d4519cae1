import { render } from "astro:content";
import { LESSON_TOPICS, type Topic } from "../features/review/rule.ts";
import { type AntiPattern, placeAntiPatterns } from "./anti-pattern-places.ts";
import { allLessons } from "./lessons.ts";

/** The anti-patterns that the lessons' frontmatter describes, in the order of the course. */
export async function allAntiPatterns(): Promise<AntiPattern[]> {
  const lessons = (await allLessons())
    .filter(({ entry }) => entry.data.antipatterns.length > 0)
    .map(async ({ entry }) => ({
      id: entry.id,
      ...entry.data,
      headings: (await render(entry)).headings,
    }));
  return placeAntiPatterns(await Promise.all(lessons));
}

/** Where in the site each topic of a review is taught, if it is. */
export async function topicPaths(): Promise<Partial<Record<Topic, string>>> {
  const lessons = (await allLessons()).map(({ entry }) => entry.id);
  return Object.fromEntries([
    ...LESSON_TOPICS.filter((id) => lessons.includes(id)).map((id) => [id, `lessons/${id}/`]),
    ...(await allAntiPatterns()).map(({ id, path }) => [id, path]),
  ]);
}
