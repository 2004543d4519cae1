import { quoteLiteral, quoteName } from "../../database/quote.ts";
import { code } from "../../prose/words.ts";
import type { Mark } from "../scan.ts";
import { excerpt, rewrite } from "../wording.ts";

function codePoint(text: string): string {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Postgres takes these for letters of a name, so a statement with them may well succeed. */
export const SILENT_MARKS: Mark[] = [
  {
    pattern: /(?:(?! )[\p{Z}\x85])+/uy,
    explain: ([text]) => ({
      cause: `There is a non-breaking or other special space here (${codePoint(text)}), as web pages and word processors make. It looks like a space, but Postgres reads it as a letter of a name.`,
      fix: "Replace each such invisible character with an ordinary space.",
      replacement: " ".repeat(text.length),
    }),
  },
  {
    pattern: /(?:(?![\t-\r])[\p{Cf}\p{Cc}])+/uy,
    explain: ([text]) => ({
      cause: `There is an invisible character here (${codePoint(text)}), which probably came with pasted text. Postgres reads it as part of the SQL.`,
      fix: "Delete the invisible character, or type the line again.",
      replacement: "",
    }),
  },
  {
    pattern: /[“”„＂«]([^“”＂»"\n]{0,500})[“”＂»"]/y,
    explain: ([text, inner = ""]) => ({
      cause: `${excerpt(text)} has curly quotes, as a word processor makes them. Postgres does not take them for quotes: they become part of the name.`,
      fix: `Use straight quotes: ${excerpt(quoteName(inner))} for a name, or ${excerpt(quoteLiteral(inner))} for text.`,
      replacement: quoteName(inner),
    }),
  },
];

const LOOKALIKES: Record<string, string> = {
  "、": ",",
  "。": ".",
  "≠": "<>",
  "≤": "<=",
  "≥": ">=",
  "×": "*",
};

export const CHARACTER_MARKS: Mark[] = [
  ...SILENT_MARKS,
  {
    pattern: /[‘’‚´′＇]([^\n]{0,500}?)[‘’´′＇'](?![\p{L}\d])/uy,
    explain: ([text, inner = ""]) => ({
      cause: `${excerpt(text)} has curly quotes, as a word processor makes them. Only straight single quotes mark text in SQL.`,
      fix: `Use straight quotes: ${excerpt(quoteLiteral(inner))}.`,
      replacement: quoteLiteral(inner),
    }),
  },
  {
    pattern: /[–—]( [^\r\n]*)/y,
    applies: ({ previous }) => previous === "" || previous === ",",
    aside: true,
    explain: ([, remark = ""]) => ({
      cause: "A word processor has turned the two hyphens of a comment into a long dash.",
      fix: "Begin the comment with `--`.",
      replacement: `--${remark}`,
    }),
  },
  {
    pattern: /[！％（-／：-＞［］｜、。≠≤≥×‐-—−\u037e]/y,
    explain([text]) {
      const replacement = /[‐-—−]/.test(text) ? "-" : (LOOKALIKES[text] ?? text.normalize("NFKC"));
      return {
        cause: `${code(text)} (${codePoint(text)}) is full-width or typographic punctuation. It looks like ${code(replacement)}, but Postgres reads it as a letter.`,
        fix: rewrite(text, replacement),
        replacement,
      };
    },
  },
];
