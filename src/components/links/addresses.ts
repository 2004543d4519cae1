import { type Link, writeLink } from "../../features/classroom/links.ts";
import { toOwn } from "../../features/classroom/own-exercise.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { url } from "../ui/url.ts";

/** The full address of a page of this site, with a payload. */
export function addressOf(path: string, fragment: string): string {
  return `${location.origin}${url(path)}#${fragment}`;
}

export async function linkTo(path: string, content: Link): Promise<string> {
  return addressOf(path, await writeLink(content));
}

/** A link that sets any exercise, and offers `sql` as an answer. It rejects if that is too large. */
export function exerciseLink(exercise: Exercise, sql?: string): Promise<string> {
  return linkTo("exercise/", { kind: "exercise", exercise: toOwn(exercise), sql });
}
