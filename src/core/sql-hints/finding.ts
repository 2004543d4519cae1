import type { SqlFailure } from "../database/script.ts";
import type { Scope } from "./scope.ts";
import type { Place, Span } from "./span.ts";
import type { Outcome } from "./trial/results.ts";

export interface Edit extends Place {
  text: string;
}

/** Plain sentences, with `backticks` around code. */
export interface Advice {
  cause: string;
  fix: string;
}

export interface Finding extends Advice, Place {
  /** Present only when the fix is mechanical. It is still tried before it is offered. */
  edits?: Edit[];
  /** It was found by reading, so `mend` will find it again and make its edits. */
  isHabit?: boolean;
}

/** Finds, by reading alone, things in a statement that Postgres would refuse. */
export type Habit = (statement: Span, scope: Scope) => Finding[];

export interface Situation {
  script: Span;
  statement: Span;
  failure: SqlFailure;
  scope: Scope;
  /** Runs the script with these edits made, and leaves no trace. */
  test(edits: readonly Edit[]): Outcome;
}

/** Explains one kind of refusal. */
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
