import type { SqlFailure } from "../database/script.ts";
import type { Scope } from "./scope.ts";
import type { Place, Span } from "./span.ts";

export interface Edit extends Place {
  text: string;
}

/** Plain sentences, with `backticks` round code. */
export interface Advice {
  cause: string;
  fix: string;
}

export interface Finding extends Advice, Place {
  /** Present only when the mend is mechanical and certain. */
  edits?: Edit[];
}

/** Finds, by reading alone, things in a statement that Postgres would refuse. */
export type Habit = (statement: Span, scope: Scope) => Finding[];

export interface Situation {
  script: Span;
  statement: Span;
  failure: SqlFailure;
  scope: Scope;
}

/** Explains one kind of refusal. Its edits may not lie before the statement that failed. */
export type Diagnosis = (situation: Situation) => (Advice & Partial<Finding>) | undefined;

export function replace({ start, end }: Place, text: string): Edit {
  return { start, end, text };
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Advice about a place, with the text that should stand there or the edits that mend it. */
export function finding(place: Place, advice: Advice, mend?: string | Edit[]): Finding {
  const edits = typeof mend === "string" ? [replace(place, mend)] : mend;
  return { start: place.start, end: place.end, cause: advice.cause, fix: advice.fix, edits };
}

/** The edits may not overlap. A removal takes with it the spaces that it would leave behind. */
export function applyEdits(script: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const { start, end, text } of [...edits].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    let kept = start;
    if (text === "" && /^[\s,;)]?$/.test(script.charAt(end))) {
      while (kept > at && script[kept - 1] === " ") kept -= 1;
    }
    result += script.slice(at, kept) + text;
    at = end;
  }
  return result + script.slice(at);
}
