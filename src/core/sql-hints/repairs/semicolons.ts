import type { Token } from "../../database/lexer.ts";
import { isQuery } from "../../database/statements.ts";
import { insert, replace } from "../finding.ts";
import { type Span, part } from "../span.ts";
import { excerpt } from "../wording.ts";
import {
  COST,
  type Repair,
  type Repairer,
  type Scene,
  backFrom,
  isName,
  removal,
  shown,
  tokensIn,
} from "./repair.ts";

const REACH = 6;
const BEGINS_STATEMENT =
  /^(?:create|insert|select|update|delete|alter|drop|truncate|begin|commit|rollback|explain|with|set|grant|revoke|comment|analyze|vacuum|copy|merge|lock|reset|refresh|do|call|return|raise|perform|if|end|else|elsif|new|\$\w*\$)$/i;

export const semicolons: Repairer = (scene) => [
  ...between(scene),
  ...within(scene),
  ...missing(scene),
];

/** The semicolons that separate the statement from its neighbors. */
function between(scene: Scene): Repair[] {
  const { script, statement, scope, isSyntax, stopped } = scene;
  const previous = scope.statements.findLast(({ end }) => end <= statement.start);
  const next = scope.statements.find(({ start }) => start >= statement.end);
  const pairs: [Span | undefined, Span | undefined][] = [[statement, next]];
  if (isSyntax && stopped < REACH) pairs.unshift([previous, statement]);

  return pairs.flatMap(([first, second], rank) => {
    if (!first || !second) return [];
    const marks = tokensIn(part(script, first.end, second.start));
    const [mark] = marks;
    const [head, tail] = [tokensIn(first), tokensIn(second)];
    // A lone word would pass for an alias of whatever is before it.
    const isLoneWord =
      second === statement &&
      tail.length === 1 &&
      isName(tail[0]) &&
      isQuery({ ...first, sql: first.text });
    if (!mark || !tail[0] || isLoneWord) return [];
    const after = shown({ ...scene, tokens: head }, head.length - 1);
    const cause = `The semicolon after ${after} ends the statement too early, so ${excerpt(tail[0].text)} and what follows it are cut off.`;
    const common = { start: mark.start, end: mark.end, cause, cost: COST.semicolon + rank };
    const removed: Repair = {
      ...common,
      fix: "Remove this semicolon. A statement has only one, at its very end.",
      edits: marks.map((it) => removal(scene, it)),
      isGuess: !isSyntax,
    };
    return [removed, forComma(mark, common)];
  });
}

/** Those inside parentheses, or in the body of a function. */
function within(scene: Scene): Repair[] {
  const { tokens, stopped, isSyntax } = scene;
  if (!isSyntax && !tokens.some(({ text }) => text.startsWith("$"))) return [];
  return backFrom({ ...scene, stopped: stopped + REACH }, 2 * REACH).flatMap((index) => {
    const mark = tokens[index];
    if (mark?.text !== ";") return [];
    // A function's body is read so loosely that two sound statements may pass for one.
    const isSound = BEGINS_STATEMENT.test(tokens[index + 1]?.text ?? "") && index < stopped - 1;
    const common = {
      start: mark.start,
      end: mark.end,
      cause: `The semicolon after ${shown(scene, index - 1)} is in the middle of a statement.`,
      cost: (isSound ? COST.column : COST.semicolon) + Math.abs(index - stopped),
    };
    const fix = "Remove this semicolon.";
    const comma = forComma(mark, common);
    const all = tokens.slice(index).filter(({ text }) => text === ";");
    const everywhere = { ...comma, edits: all.map((it) => replace(it, ",")), cost: comma.cost + 1 };
    return [{ ...common, fix, edits: [removal(scene, mark)] }, comma, everywhere];
  });
}

function forComma(mark: Token, common: Omit<Repair, "fix" | "edits">): Repair {
  return {
    ...common,
    fix: "Write a comma in its place. Commas separate the items of a list, and a semicolon ends the whole statement.",
    edits: [replace(mark, ",")],
    cost: common.cost + 4 * REACH,
    isGuess: true,
  };
}

function missing(scene: Scene): Repair[] {
  const { tokens, script, isSyntax, statement } = scene;
  const indexes = isSyntax ? backFrom(scene, 5 * REACH) : [...tokens.keys()];
  return indexes.flatMap((index, rank) => {
    const [before, next] = [tokens[index - 1], tokens[index]];
    if (!before || !next || /^(?:[;,(]|as|all|union|then|else)$/i.test(before.text)) return [];
    const isInBody = statement.code[next.start - statement.start] === "_" && next.kind === "word";
    // In a function, `begin` opens a block, and `begin;` would fail only when it is called.
    if (isInBody && /^begin$/i.test(before.text)) return [];
    const startsLine = script.text.slice(before.end, next.start).includes("\n");
    const begins = BEGINS_STATEMENT.test(next.text);
    if (!(isSyntax ? begins || (isInBody && startsLine) : begins && startsLine)) return [];
    return {
      start: before.start,
      end: before.end,
      cause: `A semicolon is missing after ${shown(scene, index - 1)}, so Postgres does not see that the statement ends there.`,
      fix: "End each statement with `;`.",
      edits: [insert(before.end, ";")],
      cost: COST.semicolon + 50 + Math.min(rank, 40),
      isGuess: !isSyntax || !startsLine,
    };
  });
}
