import { distance } from "fastest-levenshtein";
import { quoteName } from "../database/quote.ts";
import { RESERVED } from "../database/vocabulary.ts";

/** The name that Postgres reads in `written`, without any schema. */
export function nameOf(written: string): string {
  if (!written.endsWith('"')) return fold(written.slice(written.lastIndexOf(".") + 1));
  const quoted = /"((?:[^"]|"")*)"$/.exec(written);
  return (quoted?.[1] ?? written).replaceAll('""', '"');
}

/** Postgres folds only ASCII letters. */
export function fold(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** A name as it must be written in SQL. */
export function sqlName(name: string): string {
  return isPlain(name) && name === fold(name) ? name : quoteName(name);
}

/** Whether a name can do without quotes. */
export function isPlain(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{M}\d_$]*$/u.test(name) && !RESERVED.has(fold(name));
}

/** The candidates that `word` could be a slip for, each with how many slips that takes. */
export function near(
  word: string,
  candidates: Iterable<string>,
): { name: string; slips: number }[] {
  const allowed = word.length < 3 ? 0 : word.length < 6 ? 1 : 2;
  const squashed = squash(word);
  return [...new Set(candidates)]
    .filter((name) => name !== word && Math.abs(name.length - word.length) <= allowed + 2)
    .map((name) => ({ name, slips: slipsBetween(squashed, squash(name)) }))
    .filter(({ slips }) => slips <= allowed);
}

function squash(name: string): string {
  return name.toLowerCase().replace(/[_ -]/g, "");
}

/** Two letters in the wrong order are one slip of the fingers, and the likeliest. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  const sorted = (word: string): string => [...word].sort().join("");
  return edits === 2 && sorted(a) === sorted(b) ? 0.9 : edits;
}
