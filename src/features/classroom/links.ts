import { z } from "zod";
import { pack, unpack } from "./fragment.ts";
import { InputError, conform } from "./input.ts";

const MOST_EXERCISES = 100;
export const LONGEST_TITLE = 200;
export const LONGEST_NOTE = 5000;

const id = z.string().regex(/^[a-z0-9][a-z0-9-]{0,99}$/);

/** An instructor's own exercise travels as the files of its folder. */
const ownExercise = z.object({
  id,
  files: z.object({
    "exercise.yaml": z.string().max(100_000),
    "setup.sql": z.string(),
    "solution.sql": z.string().default(""),
    "starter.sql": z.string().default(""),
    "task.md": z.string().default(""),
  }),
});

/** A built-in exercise's id, or an own exercise. */
export const entry = z.union([id, ownExercise]);

const assignment = z.object({
  kind: z.literal("assignment"),
  title: z.string().trim().min(1).max(LONGEST_TITLE),
  note: z.string().max(LONGEST_NOTE).default(""),
  hints: z.boolean(),
  solutions: z.boolean(),
  exercises: z
    .array(entry)
    .min(1)
    .max(MOST_EXERCISES)
    .refine((all) => new Set(all.map(idOf)).size === all.length, "an exercise is listed twice"),
});

const link = z.discriminatedUnion("kind", [
  assignment,
  z.object({ kind: z.literal("exercise"), exercise: ownExercise, sql: z.string().optional() }),
  z.object({ kind: z.literal("sql"), sql: z.string() }),
]);

export type OwnExercise = z.infer<typeof ownExercise>;
export type Entry = z.infer<typeof entry>;
export type Assignment = z.infer<typeof assignment>;
export type Link = z.infer<typeof link>;

const KINDS = { assignment: "an assignment", exercise: "one exercise", sql: "shared SQL" };

/** No built-in id has a colon, so a link can never reach the work saved on a built-in exercise. */
export const OWN_PREFIX = "own:";

/** The id under which work on an exercise is saved and handed in. */
export function idOf(exercise: string | { id: string }): string {
  return typeof exercise === "string" ? exercise : OWN_PREFIX + exercise.id;
}

/** The fragment of a link. It refuses what `readLink` would. */
export async function writeLink(content: Link): Promise<string> {
  return pack(conform(link, content, "A link cannot hold this"));
}

export async function readLink(text: string): Promise<Link> {
  return conform(link, await unpack(text), "The link holds something that this site cannot use");
}

export async function readLinkOf<Kind extends Link["kind"]>(
  kind: Kind,
  text: string,
): Promise<Extract<Link, { kind: Kind }>> {
  const content = await readLink(text);
  if (content.kind === kind) return content as Extract<Link, { kind: Kind }>;
  throw new InputError(`That is a link to ${KINDS[content.kind]}, not to ${KINDS[kind]}.`);
}
