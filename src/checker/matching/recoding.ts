import { type Attribute, type Facts, isDeterminant, isSurrogate } from "../facts.ts";
import { remember } from "../remember.ts";
import { type Conversion, listed } from "./conversions.ts";
import { type Field, isCounter } from "./fields.ts";
import { isNumeric, isTextual, plainTruth } from "./formats.ts";
import { groupsBy } from "./groups.ts";
import { sameName } from "./names.ts";
import { isNear } from "./near.ts";

/** A code has "a few" values. */
const MOST_CODES = 8;
const LONGEST_CODE = 24;

/** Whether an attribute is a code: a few values that each describe several things. */
export const isCode = remember((attribute: Attribute, facts: Facts): boolean => {
  const { name, kind, values } = attribute;
  const isListable = isTextual(kind) || kind === "integer" || kind === "boolean";
  if (!isListable || values.length < 2 || values.length > MOST_CODES) return false;
  if (isDeterminant(facts, name) || isSurrogate(facts, name)) return false;
  if (values.some((value) => value.length > LONGEST_CODE)) return false;
  const things = facts.goal.dependencies
    .filter(({ to }) => to.includes(name))
    .map(({ from }) => groupsBy(facts, from).size);
  return Math.min(facts.rows.length, ...things) > values.length;
});

/** Whether a field has the values of some code, and not the attribute's own with a few damaged. */
export function mayRecode(field: Field, attribute: Attribute, plain: Conversion): boolean {
  const { kind, values, columns } = field;
  if (values.length < 2 || values.length > attribute.values.length) return false;
  if (columns.length !== 1 || isCounter(field)) return false;
  if (kind === "boolean" || isZeroOrOne(field)) {
    // A flag that keeps its name must keep its meaning, and 0 and 1 for 1 and 2 is a miscount.
    const isKept = values.every(plain.read) && sameName(columns[0]?.name ?? "", attribute.name);
    const [a, b] = attribute.values.map(Number);
    const isMiscounted = kind === "integer" && Math.abs((a ?? 0) - (b ?? 0)) === 1;
    return attribute.values.length === 2 && !isKept && !isMiscounted;
  }
  // Numbers that became other numbers were miscounted, rounded or scaled.
  if (isNumeric(kind)) return kind === "integer" && !isNumeric(attribute.kind);
  return isTextual(kind) && values.every((it) => !plain.read(it) && !isSpoiled(it, attribute));
}

function isZeroOrOne({ kind, values }: Field): boolean {
  return kind === "integer" && values.every((it) => plainTruth(it) !== it);
}

/** `CAT` and `C` are codes for `cat`. `cat `, `cta` and `cat, dog` are mistakes. */
function isSpoiled(stored: string, { values, kind }: Attribute): boolean {
  const isRecased = (value: string): boolean => value.toLowerCase() === stored.toLowerCase();
  return (
    stored !== stored.trim() ||
    /[,;|]/.test(stored) ||
    (!values.some(isRecased) && values.some((value) => isNear(stored, value, kind)))
  );
}

/** How often each stored text was seen beside each of the attribute's codes. */
export type Votes = Map<string, Map<number, number>>;

/** The one-to-one recoding that has the most votes. */
export function recodingBy(votes: Votes, attribute: Attribute): Conversion {
  const ballots = [...votes]
    .flatMap(([text, byCode]) => [...byCode].map(([code, count]) => ({ text, code, count })))
    .sort((a, b) => b.count - a.count);
  const pairs = new Map<string, string>();
  const taken = new Set<number>();
  for (const { text, code } of ballots) {
    const value = attribute.values[code - 1];
    if (value === undefined || pairs.has(text) || taken.has(code)) continue;
    pairs.set(text, value);
    taken.add(code);
  }
  const conversion = listed("recoded", pairs, attribute);
  const recase = [
    (it: string) => it.toUpperCase(),
    (it: string) => it.toLowerCase(),
    capitalize,
  ].find((change) => [...pairs].every(([text, value]) => change(value) === text));
  return recase ? { ...conversion, write: (value) => [recase(value)] } : conversion;
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
