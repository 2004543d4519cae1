import { code, list } from "../prose/words.ts";

const MOST_LISTED = 12;

/** The learner's own SQL within a sentence, which may be of any length. */
export function excerpt(sql: string): string {
  return code(sql.length > 60 ? `${sql.slice(0, 60)}…` : sql);
}

/** The first few names, of what may be a whole catalog. */
export function listOf(names: readonly string[], conjunction = "and"): string {
  const shown = names.slice(0, MOST_LISTED).map(code);
  return list(names.length > shown.length ? [...shown, "others"] : shown, conjunction);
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
