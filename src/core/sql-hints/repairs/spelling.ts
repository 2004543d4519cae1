import type { Token } from "../../database/lexer.ts";
import { lineAndColumn } from "../../database/statements.ts";
import { FUNCTIONS, KEYWORDS, RESERVED, TYPES } from "../../database/vocabulary.ts";
import { code } from "../../prose/words.ts";
import { createdBy } from "../definitions.ts";
import { replace } from "../finding.ts";
import { nameOf, near, sqlName } from "../names.ts";
import { COST, type Repair, type Repairer, type Scene, backFrom, tokensIn } from "./repair.ts";

/** A misspelled keyword is often read as a name, and Postgres stops a few words later. */
const REACH = 5;
const MOST_SPELLINGS = 6;
const MOST_STRANGERS = 12;
const BEFORE_TABLE =
  /^(?:table|view|into|from|join|references|update|exists|truncate|with|recursive)$/i;
const IS_MISSING = /not exist|not find|no field|missing FROM|not a known|recognized/;
const MISSING_NAME =
  /(?:(?<!^record )"(?:\w+\.)?|^(?:function|procedure) |^column \w+\.)([\p{L}\d_]+)/u;

interface Word extends Token {
  name: string;
  /** It stands where a table's name does. */
  isTable: boolean;
}

export const spellings: Repairer = (scene) => {
  const { failure, scope, statement } = scene;
  if (!/^(?:42|0A|3F|22023)/.test(failure.code)) return [];
  const words = tokensIn(scene.script).flatMap((token, index, all): Word[] => {
    if (token.kind !== "word") return [];
    const [command, previous] = [all[index - 2]?.text, all[index - 1]?.text ?? ""];
    const isTable = BEFORE_TABLE.test(previous) || /^rename to$/i.test(`${command} ${previous}`);
    return [{ ...token, name: nameOf(token.text), isTable }];
  });
  const own = words.filter(({ start }) => start >= statement.start && start < statement.end);
  const stops = backFrom(scene, REACH).map((index) => scene.tokens[index]?.start);

  const missing = IS_MISSING.test(failure.message) && MISSING_NAME.exec(failure.message)?.[1];
  // An error inside a function comes from the statement that created it.
  const named = (failure.context ? [...own, ...words] : own).filter(({ name }) => name === missing);
  const blamed = named.find(({ start }) => start === stops[0]) ?? named[0];
  const isOutOfOrder = blamed?.isTable && scope.statements.some((it) => createdBy(it) === missing);

  // In `city = Bern`, the capital shows that text was meant, and not the column `born`.
  const isText =
    /^[A-Z][a-z]+$/.test(blamed?.text ?? "") &&
    /^(?:[=<>]|i?like)$/i.test(scene.tokens[scene.stopped - 1]?.text ?? "");
  if (isText) return [];

  const isKnown = ({ name }: Word): boolean => scene.builtIn().has(name) || isGiven(scene, name);
  const close = scene.isSyntax || !blamed ? own.filter(({ start }) => stops.includes(start)) : [];
  const likely = close.filter((word) => scene.isSyntax && !isKnown(word));
  const strangers = own
    .filter((word) => !isKnown(word) && !close.includes(word))
    .slice(0, 10 * MOST_STRANGERS)
    .filter((word) => !words.some((other) => other !== word && other.name === word.name))
    .slice(0, MOST_STRANGERS);

  return [
    ...(blamed && !isOutOfOrder ? misspelledName(scene, blamed, words) : []),
    ...[...close, ...strangers].flatMap((word) =>
      misspelledKeyword(scene, word, likely.includes(word)),
    ),
  ];
};

/** Whether the name is that of a table or a column that this script did not make. */
function isGiven({ scope }: Scene, name: string): boolean {
  const isDefined = (table: string): boolean =>
    scope.statements.some((it) => createdBy(it) === table) ||
    scope.definitions.some(
      (it) =>
        nameOf(it.name.text) === table &&
        it.columns.some((column) => nameOf(column.name.text) === name),
    );
  const owners = scope.tables.filter(
    (table) => table.name === name || table.columns.includes(name),
  );
  return !scope.otherNames.has(name) && owners.some((table) => !isDefined(table.name));
}

function isCommon(word: string): boolean {
  return [KEYWORDS, RESERVED, TYPES, FUNCTIONS].some((words) => words.has(word));
}

/** The likeliest spellings. A word that is seldom used is half a slip further away. */
function likeliest(
  word: Word,
  names: Iterable<string>,
  isUsual: (name: string) => boolean,
): { name: string; cost: number }[] {
  return near(word.name, names)
    .map(({ name, slips }) => ({ name, cost: 10 * slips + (isUsual(name) ? 0 : 5) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_SPELLINGS);
}

function respelled(word: Word, meant: string, cost: number, everywhere = [word]): Repair {
  const inCase = ({ text }: Word): string =>
    /^[A-Z\d_]+$/.test(text) && !meant.includes('"') ? meant.toUpperCase() : meant;
  return {
    start: word.start,
    end: word.end,
    cause: `${code(word.text)} looks like a misspelling of ${code(inCase(word))}.`,
    unsure: { cause: `${code(word.text)} looks misspelled.` },
    fix: `Write ${code(inCase(word))}.`,
    edits: everywhere.map((it) => replace(it, inCase(it))),
    cost,
    // Only one slip, in a usual word, is believed when the statement still fails.
    isGuess: cost > COST.spelling + 11,
  };
}

function misspelledKeyword(scene: Scene, word: Word, isLikely: boolean): Repair[] {
  return likeliest(word, scene.builtIn(), isCommon).map(({ name, cost }) =>
    respelled(word, name, cost + (isLikely ? COST.spelling : COST.farSpelling)),
  );
}

/** The slip may be here, or where the name was first given. */
function misspelledName(scene: Scene, word: Word, words: Word[]): Repair[] {
  const { scope, script, statement } = scene;
  const mentions = (name: string): Word[] =>
    words.filter((other) => other.name === name && (!word.isTable || other.isTable));
  const repeats = mentions(word.name).filter(
    ({ start, isTable }) =>
      start >= Math.min(statement.start, word.start) && isTable === word.isTable,
  );
  const stored = new Set([
    ...scope.tables.flatMap(({ name, columns }) => [name.slice(name.indexOf(".") + 1), ...columns]),
    ...scene.objects(),
  ]);
  const own = new Set([...stored, ...words.map(({ name }) => name)]);
  const isReal = !word.isTable && isGiven(scene, word.name);

  return likeliest(
    word,
    [...own, ...scene.builtIn()],
    (name) => own.has(name) || isCommon(name),
  ).flatMap(({ name, cost: slips }) => {
    // A real column of another table is more likely to lack its join than to be two slips.
    if (isReal && slips > 10) return [];
    const isOnlyTable = scope.tableNames.has(name) && !scope.columnNames.has(name);
    if (scene.failure.code === "42703" && isOnlyTable) return [];
    const cost = COST.spelling + slips;
    const meant = stored.has(name) ? sqlName(name) : name;
    const here = [respelled(word, meant, cost)];
    if (repeats.length > 1) here.push(respelled(word, meant, cost + 1, repeats));
    const others = mentions(name);
    const [other] = others;
    if (!other || isGiven(scene, name) || (scene.builtIn().has(name) && !stored.has(name))) {
      return here;
    }
    if (isReal) return [respelled(other, word.name, cost - 1, others), ...here];
    if (others.length > mentions(word.name).length) return here;

    const { line } = lineAndColumn(script.text, other.start);
    const unsure = {
      cause: `One name is spelled in two ways: ${code(word.text)} here, and ${code(other.text)} on line ${line}.`,
      fix: "Choose the right spelling, and use it in both places.",
    };
    return here.map((repair) => ({ ...repair, ...unsure, unsure, isPlaceholder: true }));
  });
}
