import { quoteName } from "../../database/quote.ts";
import { code } from "../../prose/words.ts";
import { fold, isPlain } from "../names.ts";
import type { Mark } from "../scan.ts";
import { RESERVED } from "../../database/vocabulary.ts";
import { excerpt } from "../wording.ts";

/** Other databases ignore the case of a quoted name, which Postgres does only for a bare one. */
function requoted(name: string): string {
  return isPlain(name) ? name : quoteName(RESERVED.has(fold(name)) ? fold(name) : name);
}

export const QUOTING_MARKS: Mark[] = [
  {
    pattern: /```\w*/y,
    aside: true,
    explain: () => ({
      cause: "The three backticks are a Markdown code fence that was copied along with the SQL.",
      fix: "Remove the fence.",
      replacement: "",
    }),
  },
  {
    pattern: /`([^`\n]{1,200})`/y,
    explain: ([, name = ""]) => ({
      cause: "Backticks around a name are MySQL syntax.",
      fix: `Write ${code(requoted(name))} without backticks. Where a name needs quoting, Postgres uses double quotes.`,
      replacement: requoted(name),
    }),
  },
  {
    pattern: /(?<![\w)\]"])\[([\p{L}_][^[\]\n:,'"]{0,200})\]/uy,
    applies: ({ previous, inSubscript }) => previous !== "array" && !inSubscript,
    explain: ([, name = ""]) => ({
      cause: "Square brackets around a name are SQL Server syntax.",
      fix: `Write ${code(requoted(name))} without brackets. Where a name needs quoting, Postgres uses double quotes.`,
      replacement: requoted(name),
    }),
  },
  {
    pattern: /#{1,2}(\w+)/y,
    applies: ({ previous }) => ["table", "exists", "into", "from", "join"].includes(previous),
    explain: ([, name = ""]) => ({
      cause: "A table name that begins with `#` is SQL Server's way to make a temporary table.",
      fix: `Write ${code(`create temporary table ${name}`)}, and leave out the \`#\` everywhere.`,
    }),
  },
  {
    // Between two values, `#` is Postgres's exclusive or.
    pattern: /(#(?![>-]\s*>?\s*')|\/\/)([^\r\n]*)/y,
    applies: ({ previous, startsLine, command }) =>
      startsLine ||
      /^(?:[,(]|null|key|unique|int|integer|text|date|)$/.test(previous) ||
      (command === "create" && previous === ")"),
    aside: true,
    explain: ([, sign = "", remark = ""]) => ({
      cause: `${code(sign)} begins a comment in ${sign === "#" ? "MySQL" : "many languages"}, but not in Postgres.`,
      fix: "Begin the comment with `--`.",
      replacement: `--${remark}`,
    }),
  },
  {
    // A quote between letters, or after a backslash, and then the quote that was meant to close.
    pattern:
      /'((?:[^'\n]|''){0,500}(?:(?:(?<=\\)'(?!\s*(?:[,);|:]|$))|(?<=[\p{L}\d])'(?=\p{L}))(?!\s*(?:as|and|or|from|where|then|else|end|when|is|in|not|like)\b)[^'\n]{0,500})+)'(?![\p{L}\d'])/iuy,
    explain([text, inner = ""]) {
      const replacement = `'${inner.replace(/''|\\?'/g, "''")}'`;
      return {
        cause: text.includes("\\'")
          ? "A backslash before an apostrophe is MySQL syntax. In Postgres the apostrophe still ends the string."
          : `The apostrophe in ${excerpt(text)} ends the string early.`,
        fix: `Write the apostrophe twice: ${excerpt(replacement)}.`,
        replacement,
      };
    },
  },
];
