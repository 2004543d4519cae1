import { type ErrorFields, labeled } from "../database/connection.ts";
import { code } from "../prose/words.ts";

/** The learner's own SQL within a sentence, which may be of any length. */
export function excerpt(sql: string): string {
  return code(sql.length > 60 ? `${sql.slice(0, 60)}…` : sql);
}

/** The fix for text that has a plain replacement, or should simply go. */
export function rewrite(written: string, replacement: string): string {
  return replacement === ""
    ? `Remove ${excerpt(written)}.`
    : `Write ${code(replacement)} in place of ${excerpt(written)}.`;
}

/** A template with `$1`, `$2` and so on filled in from a match's groups. */
export function fillIn(template: string, group: (index: number) => string): string {
  return template.replace(/\$(\d)/g, (_, index: string) => group(Number(index)));
}

/** The first sentence of a text, and the rest. */
export function firstSentence(text: string): [first: string, rest: string] {
  const [first = text] = /^(?:`[^`]*`|[^`])*?\.(?= )/.exec(text) ?? [];
  return [first, text.slice(first.length).trim()];
}

/** All that Postgres said of a statement that failed, as psql prints it. */
export function postgresLines({
  notices = [],
  message,
  detail,
  hint,
  context,
}: ErrorFields): string[] {
  return [...notices, ...labeled({ ERROR: message, DETAIL: detail, HINT: hint, CONTEXT: context })];
}
