import { rememberText } from "../remember.ts";

export const wordsIn = rememberText((name): readonly string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .map((word) => word.replace(/(?<=...)ies$/, "y").replace(/(?<=...)s$/, "")),
);

/** Alike but for case, separators and plurals. */
export function sameName(a: string, b: string): boolean {
  return wordsIn(a).join("") === wordsIn(b).join("");
}

/** A name that fits at least this well says something. */
export const FAIR_NAME = 0.4;
/** A name that fits this well is believed even when the values do not. */
export const PLAIN_NAME = 0.85;

const IDENTIFIERS = ["id", "no", "nr", "num", "number", "code", "key"];
const LABELS = ["name", "title", "label", "value", "text", "body", "content"];

/**
 * From 0 to 1: how well a column's name fits an attribute's. The `context` is the names round the
 * column, such as its table's: in `depots`, `town` fits `depot_town`.
 */
export function nameFit(context: string[], column: string, attribute: string): number {
  return rememberedFit([attribute, column, ...context].join("\0"));
}

const rememberedFit = rememberText((names): number => {
  const [attribute = "", column = "", ...context] = names.split("\0");
  if (sameName(column, attribute)) return 1;
  const wanted = wordsIn(attribute);
  const own = wordsIn(column);
  const around = context.flatMap(wordsIn);
  const matchIn = (words: readonly string[]) => (word: string) =>
    Math.max(0, ...words.map((it) => likeness(it, word)));
  const found = sum(wanted.map(matchIn([...own, ...around])));
  const used = sum(own.map(matchIn(wanted)));
  if (used > 0 && isGeneric(column) && found <= used && wanted.length > own.length) return 0.2;
  if (used > 0) return (0.9 * found) / (wanted.length + own.length - Math.min(used, own.length));
  // `topics.name` is a topic.
  const isLabel = own.every((word) => LABELS.includes(word));
  return isLabel && found >= wanted.length ? 0.6 : 0;
});

/** `id` and `name` say nothing by themselves. */
export function isGeneric(name: string): boolean {
  return wordsIn(name).every((word) => IDENTIFIERS.includes(word) || LABELS.includes(word));
}

function likeness(a: string, b: string): number {
  if (a === b) return 1;
  const [short = "", long = ""] = [a, b].sort((x, y) => x.length - y.length);
  if (short.length >= 4 && (long.startsWith(short) || long.endsWith(short))) return 0.8;
  if (isAbbreviation(short, long)) return 0.7;
  return IDENTIFIERS.includes(a) && IDENTIFIERS.includes(b) ? 0.5 : 0;
}

/** `qty` for quantity, `dt` for date, `emp` for employee. */
function isAbbreviation(short: string, long: string): boolean {
  if (short.length === 3 && long.length > 5 && long.startsWith(short)) return true;
  const isClipped = short.length >= 2 && !/[aeiou]/.test(short.slice(1)) && short[0] === long[0];
  const inOrder = [...short].reduce(
    (at, letter) => (at < 0 ? at : long.indexOf(letter, at) + 1 || -1),
    0,
  );
  return isClipped && long.length > short.length + 1 && inOrder > 0;
}

function sum(numbers: number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}
