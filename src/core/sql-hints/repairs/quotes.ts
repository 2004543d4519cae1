import type { Token } from "../../database/lexer.ts";
import { quoteLiteral } from "../../database/quote.ts";
import { code } from "../../prose/words.ts";
import { type Edit, applyEdits, insert, replace } from "../finding.ts";
import { readInsert } from "../inserts.ts";
import { type Span, part } from "../span.ts";
import { excerpt } from "../wording.ts";
import { COST, type Repair, type Repairer, type Scene, tokensIn } from "./repair.ts";

const MOST_LINES = 2;
const LONGEST_LINE = 400;

/** After one lost quote every string is inside out, so one runs past the end of its line. */
export function runawayQuotes(tokens: Token[]): Token[] {
  const isOpen = ({ text }: Token): boolean => text.split(text.charAt(0)).length % 2 === 0;
  return tokens.filter((it) => /^['"]/.test(it.text) && (isOpen(it) || /\n| -- /.test(it.text)));
}

export const quotes: Repairer = (scene) => {
  // A semicolon that was meant as text may have cut the statement short, so its whole line is read.
  const { script, statement } = scene;
  const lineEnd = `${script.text}\n`.indexOf("\n", statement.end);
  const end = Math.min(lineEnd, statement.end + LONGEST_LINE);
  return runawayQuotes(tokensIn(part(script, statement.start, end)))
    .slice(0, MOST_LINES)
    .flatMap((token, rank) => onLineOf(scene, token, rank));
};

/** A row's value that is text, but has no quotes at all. */
export const bareValues: Repairer = ({ statement, scope, failure }) => {
  const into = failure.code.startsWith("42") ? readInsert(statement, scope) : undefined;
  const isBare = ({ code: text }: Span): boolean =>
    !/['"()]|^(?:null|true|false|default|current_\w+|[-+.\d\s]+)$/.test(text);
  const bare = into?.source === "values" ? into.rows.flat().filter(isBare) : [];
  const value = bare.find(({ start, end }) => start <= failure.start && failure.start < end);
  if (!value) return [];
  return [
    {
      start: value.start,
      end: value.end,
      cause: `${excerpt(value.text)} has no single quotes, so Postgres does not read it as text.`,
      fix: `Put single quotes around each text value, as in ${excerpt(quoteLiteral(value.text))}.`,
      edits: bare.map((item) => replace(item, quoteLiteral(item.text))),
      cost: COST.bareValue,
      isGuess: true,
    },
  ];
};

function onLineOf(
  { script: { text }, statement, isSyntax }: Scene,
  token: Token,
  rank: number,
): Repair[] {
  const mark = token.text.charAt(0);
  const from = Math.max(
    text.lastIndexOf("\n", token.start) + 1,
    statement.start,
    token.start - LONGEST_LINE,
  );
  const line = /^[^\r\n]*/.exec(text.slice(from, token.start + LONGEST_LINE))?.[0] ?? "";
  const unsure = {
    cause: "The quotes on this line do not pair up: one is missing, or there is one too many.",
    fix: `Put one ${code(mark)} before each piece of text and one after it. A quote that belongs to the text is written twice.`,
  };
  const repair = (edit: Edit, cause: string, fix: string): Repair => ({
    start: from + edit.start - Number(edit.start === line.length),
    end: from + Math.min(edit.start + 1, line.length),
    cause,
    fix,
    edits: [{ ...edit, start: from + edit.start, end: from + edit.end }],
    cost: COST.quote + 20 * rank + Math.min(oddities(applyEdits(line, [edit])), 19),
    isGuess: !isSyntax,
    unsure,
  });

  return [...Array(line.length + 1).keys()].flatMap((at) => {
    const [before, next] = [line.charAt(at - 1), line.charAt(at)];
    const repairs: Repair[] = [];
    if (next === mark) {
      const after = /\S+\s*$/.exec(line.slice(0, at))?.[0].trim();
      const cause = `The quote${after ? ` after ${excerpt(after)}` : ""} has no partner, and is not needed.`;
      repairs.push(repair(replace({ start: at, end: at + 1 }, ""), cause, "Remove this quote."));
    }
    if (/^[\s,);:\]|]?$/.test(next) || /^[\s(,=[>|]$/.test(before)) {
      const edit = insert(at, mark);
      const quoted = tokensIn({ text: applyEdits(line, [edit]), start: 0 }).find(
        ({ start, end }) => start === at || end === at + 1,
      );
      if (quoted?.text.startsWith(mark)) {
        const cause = `${quoted.start === at ? "An opening" : "A closing"} quote is missing, so Postgres cannot tell where the text ${quoted.start === at ? "begins" : "ends"}.`;
        repairs.push(
          repair(edit, cause, `Write ${excerpt(quoted.text)}, with a quote at each end.`),
        );
      }
    }
    return repairs;
  });
}

/** How many signs there are that the strings of a line are not the ones that were meant. */
function oddities(line: string): number {
  const strings = tokensIn({ text: line, start: 0 }).filter(({ text }) => /^['"]/.test(text));
  const signs = strings.flatMap(({ text, start, end }) => [
    /\w/.test(line.charAt(start - 1) + line.charAt(end)),
    /[()]/.test(text.replace(/\([^()]*\)/g, "")),
    line.charAt(start - 1) === "," && /^. \w/.test(text),
    /\w.*[,;]\s*.$|^.\s*[,;].*\w/.test(text) && !/^.\W+.$/.test(text),
  ]);
  return signs.filter(Boolean).length;
}
