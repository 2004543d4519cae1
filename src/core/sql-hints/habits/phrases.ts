import { type Finding, finding } from "../finding.ts";
import { findAll, type Span } from "../span.ts";
import { excerpt, fillIn, rewrite } from "../wording.ts";

/** A phrase of another dialect that one pattern finds. */
export interface Phrase {
  dialect: string;
  pattern: RegExp;
  /** `$1` is the pattern's first group. Absent when no mend is certain. */
  replacement?: string;
  /** What to say after the replacement, or in place of one. */
  note?: string;
}

export function findPhrases(span: Span, phrases: readonly Phrase[]): Finding[] {
  return phrases.flatMap(({ dialect, pattern, replacement, note }) =>
    findAll(span, pattern).map((match) => {
      const fill = (template: string): string =>
        fillIn(template, (index) => match.group(index).text);
      const mended = replacement === undefined ? undefined : fill(replacement);
      const fix = [mended === undefined ? "" : rewrite(match.text, mended), fill(note ?? "")];
      const cause = `${excerpt(match.text)} is ${dialect} syntax, which Postgres does not accept.`;
      return finding(match, { cause, fix: fix.join(" ").trim() }, mended);
    }),
  );
}
