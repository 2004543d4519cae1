import { basename } from "node:path";
import { glob } from "astro/loaders";
import { z } from "astro/zod";
import { defineCollection } from "astro:content";
import { ANTI_PATTERNS } from "./features/review/anti-patterns.ts";

const antipattern = z.strictObject({
  id: z.enum(ANTI_PATTERNS),
  name: z.string(),
  heading: z.string(),
  symptoms: z.array(z.string()).min(1),
});

const lessons = defineCollection({
  // The id leaves out the track, so that a lesson keeps its address when it moves.
  loader: glob({
    base: "content/lessons",
    pattern: "*/*.mdx",
    generateId: ({ entry }) => basename(entry, ".mdx"),
  }),
  schema: z.strictObject({
    title: z.string(),
    summary: z.string(),
    antipatterns: z.array(antipattern).default([]),
  }),
});

export const collections = { lessons };
