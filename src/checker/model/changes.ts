import { minus } from "../../core/theory/sets.ts";
import { NULL } from "../facts.ts";
import { isNear } from "../matching/near.ts";
import type { Comparison } from "./comparison.ts";
import { attributeIn, statedIn, valueAt } from "./stated.ts";

/** A row that is meant for a fact, and has other values for some of its attributes. */
export interface Change {
  fact: number;
  row: number;
  attributes: string[];
}

/** Near values are sought pair by pair, so only among this many. */
const MOST_COMPARED = 200;

/**
 * Pairs missing facts with the rows that were meant for them: first those that differ in one cell,
 * then those that share a key. `untrue` rows state no fact in any role. `unmatched` ones do in another.
 */
export function findChanges(
  { part, attributes }: Comparison,
  missing: number[],
  untrue: number[],
  unmatched: number[],
): Change[] {
  if (missing.length === 0 || unmatched.length === 0) return [];
  const inFact = (fact: number, name: string): number =>
    attributeIn(part, name).codes[fact] ?? NULL;
  const inRow = (row: number, name: string): number => statedIn(part, name).codes[row] ?? NULL;
  const [facts, taken] = [new Set(missing), new Set<number>()];

  function pairsOn(names: string[], rows: number[]): Omit<Change, "attributes">[] {
    const waiting = Map.groupBy(facts, (fact) => names.map((it) => inFact(fact, it)).join());
    return rows.flatMap((row) => {
      const fact = taken.has(row)
        ? undefined
        : waiting.get(names.map((it) => inRow(row, it)).join())?.pop();
      return fact === undefined ? [] : [{ fact, row }];
    });
  }

  function nearPairs(name: string): Omit<Change, "attributes">[] {
    const { values, kind } = attributeIn(part, name);
    const left = missing.slice(0, MOST_COMPARED);
    return untrue.slice(0, MOST_COMPARED).flatMap((row) => {
      const stored = valueAt(statedIn(part, name), row) ?? "";
      const at = left.findIndex((fact) =>
        isNear(stored, values[inFact(fact, name) - 1] ?? "", kind),
      );
      return at < 0 ? [] : left.splice(at, 1).map((fact) => ({ fact, row }));
    });
  }

  const changes: Change[] = [];
  const take = (pairs: Omit<Change, "attributes">[]): void => {
    for (const { fact, row } of pairs) {
      facts.delete(fact);
      taken.add(row);
      changes.push({
        fact,
        row,
        attributes: attributes.filter((it) => inFact(fact, it) !== inRow(row, it)),
      });
    }
  };
  if (attributes.length === 1) {
    take(nearPairs(attributes.join()));
    return changes;
  }
  const isKeyPart = (name: string): number => Number(part.keys[0]?.includes(name) ?? false);
  const byOneCell = attributes
    .map((name) => ({ name, count: pairsOn(minus(attributes, [name]), untrue).length }))
    .sort((a, b) => b.count - a.count || isKeyPart(a.name) - isKeyPart(b.name));
  for (const { name } of byOneCell) take(pairsOn(minus(attributes, [name]), untrue));
  for (const key of part.keys) if (key.length < attributes.length) take(pairsOn(key, unmatched));
  return changes;
}
