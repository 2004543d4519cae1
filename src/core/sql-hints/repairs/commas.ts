import type { Token } from "../../database/lexer.ts";
import { TYPES } from "../../database/vocabulary.ts";
import { insert, replace } from "../finding.ts";
import { nameOf } from "../names.ts";
import { has, outermost, part } from "../span.ts";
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
} from "./repair.ts";

/** A word after a lost comma is read as an alias or a type, so the error may come a little later. */
const REACH = 8;
/** In a statement that Postgres could read, the comma may be anywhere. */
const WIDE_REACH = 200;

export const commas: Repairer = (scene) => {
  const { tokens, isSyntax } = scene;
  // The parser looks one word ahead, so it may stop just before the comma.
  const near = [...backFrom(scene, REACH), scene.stopped + 1];
  const indexes = isSyntax ? near : [...tokens.keys()].slice(0, WIDE_REACH);
  return indexes
    .flatMap((index, rank) => {
      const repairs = tokens[index]?.text === "," ? extra(scene, index) : missing(scene, index);
      return repairs.map((repair) => ({ ...repair, cost: repair.cost + Math.min(rank, REACH) }));
    })
    .map((repair) => ({ ...repair, isGuess: repair.isGuess || !isSyntax }));
};

/** A comma before the token at `index`. */
function missing(scene: Scene, index: number): Repair[] {
  const { tokens, isSyntax, scope } = scene;
  const [before, next] = [tokens[index - 1], tokens[index]];
  if (!before || !next || /^[(,.;]$/.test(before.text) || /^[).;]$/.test(next.text)) return [];
  const isKnown = ({ text }: Token): boolean =>
    scope.columnNames.has(nameOf(text)) || scope.tableNames.has(nameOf(text));
  if (next.text === "(" && isName(before) && before.end === next.start) return [];
  // A minus sign with a space after it is a subtraction, and begins no item.
  if (/^[-+]$/.test(next.text) && tokens[index + 1]?.start !== next.end) return [];
  const isSilent =
    endsValue(before) && before.end < next.start && (isName(next) || /^['(-]/.test(next.text));
  if (!isSyntax && !isSilent) return [];

  const place = { start: before.start, end: next.end };
  const isOneLine = !scene.script.text.slice(before.end, next.start).includes("\n");
  const endsItem = /^(?:,|from|)$/i.test(tokens[index + 1]?.text ?? "");
  if (/^as$/i.test(tokens[index - 2]?.text ?? "") && isName(next) && endsItem && isOneLine) {
    const [first, second] = [before.text, next.text];
    const advice = {
      cause: `Either a comma is missing between ${excerpt(first)} and ${excerpt(second)}, or they are one name with a space in it.`,
      fix: `For two columns, put a comma between them. For one name, write ${excerpt(`${first}_${second}`)}.`,
    };
    const edits = [replace({ start: before.end, end: next.start }, "_")];
    const common = { ...place, ...advice, cost: COST.comma, isPlaceholder: true };
    return [
      { ...common, edits: [insert(before.end, ",")] },
      ...(isSyntax ? [{ ...common, edits }] : []),
    ];
  }

  // In `select a b c`, one comma would make an alias of a column.
  const run = [before];
  for (const earlier of tokens.slice(0, index - 1).toReversed()) {
    const word = run.at(-1) ?? before;
    if (!isName(word) || !isKnown(word) || !endsValue(earlier) || !isSelected(scene, word)) break;
    run.push(earlier);
  }
  return [
    {
      ...place,
      cause: `A comma is missing between ${shown(scene, index - 1)} and ${excerpt(next.text)}.`,
      fix:
        run.length > 1
          ? "Put a comma between each two columns."
          : `Put a comma after ${shown(scene, index - 1)}.`,
      edits: run.map(({ end }) => insert(end, ",")),
      cost: COST.comma,
    },
  ];
}

function extra(scene: Scene, index: number): Repair[] {
  const { tokens, isSyntax, script } = scene;
  const [before, comma, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (!comma) return [];
  // Without this comma two good items could pass for one: a value and its alias, or a column and
  // the type `name`.
  const isItem =
    index !== scene.stopped &&
    isName(next) &&
    /^(?:,|from|\)|)$/i.test(tokens[index + 2]?.text ?? "");
  if (endsValue(before) && isItem && (isSelected(scene, comma) || next?.text === "name")) return [];
  const isAlias = tokens.some(
    ({ text }, at) => text === next?.text && tokens[at + 1]?.text === ".",
  );
  const isCallOrLiteral = isName(before) && /^['(]/.test(next?.text ?? "");
  const isType = scene.failure.code === "42704" && TYPES.has(nameOf(next?.text ?? ""));
  if (!isSyntax && !isCallOrLiteral && !isAlias && !isType) return [];

  const after = before ? ` after ${shown(scene, index - 1)}` : "";
  const place = { start: comma.start, end: comma.end };
  const removed: Repair = {
    ...place,
    cause: `The comma${after} does not belong there: a comma only separates the items of a list.`,
    fix: `Remove the comma${after}.`,
    edits: [removal(scene, comma)],
    cost: COST.comma,
  };
  const lineEnd = (script.text + "\n").indexOf("\n", comma.end);
  const last = tokens.findLast(({ end }) => end <= lineEnd);
  if (!isSyntax || !next || !last || last === comma || /^[,;]$/.test(last.text)) return [removed];
  const rest = excerpt(script.text.slice(next.start, last.end));
  const moved: Repair = {
    ...place,
    cause: `The comma${after} comes too early, so it separates ${rest} from the words that it belongs to.`,
    fix: `Move the comma to the end of the line, after ${rest}.`,
    edits: [removal(scene, comma), insert(last.end, ",")],
    cost: COST.comma + 2 * REACH,
  };
  return [removed, moved];
}

function endsValue(token: Token | undefined): boolean {
  if (token?.kind === "string" || token?.kind === "number") return true;
  return isName(token) || /^(?:[)\]]|null|true|false|end)$/i.test(token?.text ?? "");
}

/** Whether a token is an item's part in the list of a `select`. */
function isSelected({ statement }: Scene, { start }: Token): boolean {
  const before = part(statement, statement.start, start);
  const select = before.code.lastIndexOf("select");
  return select >= 0 && !has(outermost(part(before, before.start + select)), /\bfrom\b|\(_*$/);
}
