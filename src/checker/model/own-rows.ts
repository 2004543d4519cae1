import { minus } from "../../core/theory/sets.ts";
import { type Attribute, type Facts, isSurrogate } from "../facts.ts";
import { isDistinctive } from "../matching/fields.ts";
import { isPlaceholder, isTextual } from "../matching/formats.ts";
import { NO_ROW } from "../matching/links.ts";
import { codesByLetters, lettersOf } from "../matching/near.ts";
import type { Part } from "./parts.ts";
import { isUnknown, locateRows, statedIn, valueAt } from "./stated.ts";

/**
 * Tells the rows that a learner added to try a design: those known by a natural key that is
 * nowhere in the facts. A row that only repeats or recombines the facts is not one.
 */
export function ownRowTest(part: Part, facts: Facts): (row: number) => boolean {
  const isNew = (name: string, row: number): boolean => {
    const stated = statedIn(part, name);
    return (
      isUnknown(stated, row) &&
      !isBorrowedValue(valueAt(stated, row) ?? "", stated.holding.attribute, facts)
    );
  };
  const tests = part.keys.map((key) => {
    const holding = key.length === 1 ? part.holdings.get(key.join()) : undefined;
    const rest = minus(part.attributes, key);
    // An id is new on every copy of a row, so the rest of the row must be new too.
    if (holding && isSurrogate(facts, key.join())) {
      return (row: number) => isNew(key.join(), row) && rest.some((name) => isNew(name, row));
    }
    const copies = holding?.field.columns[0]?.filledBy && locateRows(part, rest, facts).ofRow;
    return (row: number) =>
      key.some((name) => isNew(name, row)) && (!copies || copies[row] === NO_ROW);
  });
  return (row) => tests.some((test) => test(row));
}

/** A blank, a known value respelled or in a list, or the value of another attribute. */
function isBorrowedValue(text: string, attribute: Attribute, facts: Facts): boolean {
  if (!isTextual(attribute.kind)) return false;
  if (isPlaceholder(text)) return true;
  const pieces = [text, ...text.split(/[,;|]/)].map(lettersOf);
  if (pieces.some((it) => codesByLetters(attribute).has(it))) return true;
  const isOthers = (other: Attribute): boolean =>
    isTextual(other.kind) && codesByLetters(other).has(lettersOf(text));
  return isDistinctive({ kind: "text", values: [text] }) && facts.attributes.some(isOthers);
}
