import { chase } from "../../core/theory/chase.ts";
import { intersect, isSubset, minus, union } from "../../core/theory/sets.ts";
import { type Facts, NULL } from "../facts.ts";
import { type Comparison, hasNull, holdsFact } from "./comparison.ts";
import { attributeIn } from "./stated.ts";

/**
 * For each part, one fact for each row that it should have and does not. A fact with a NULL may
 * lack a row, if the other parts give back the rest of it.
 */
export function missingRows(comparisons: Comparison[], facts: Facts): Map<Comparison, number[]> {
  const missing = new Map(comparisons.map((it) => [it, new Map<number, number>()]));
  const incomplete = comparisons.filter(({ rowCounts }) => rowCounts.includes(0));
  const attributes = comparisons.flatMap((it) =>
    it.attributes.map((name) => attributeIn(it.part, name)),
  );
  const blamed = new Map<string, Comparison[]>();

  function needed(fact: number, lacking: Comparison[]): Comparison[] {
    const filled = attributes.filter(({ codes }) => (codes[fact] ?? NULL) > NULL);
    const known = union(filled.map(({ name }) => name));
    const pattern = JSON.stringify([known, lacking.map((it) => comparisons.indexOf(it))]);
    const others = comparisons.filter((it) => !lacking.includes(it) && it.concerns(fact));
    const found = blamed.get(pattern) ?? neededFor(known, others, lacking, facts);
    blamed.set(pattern, found);
    return found;
  }

  for (const fact of incomplete.length > 0 ? facts.rows.keys() : []) {
    const lacking = incomplete.filter((it) => !holdsFact(it, fact) && it.concerns(fact));
    const withNull = lacking.filter((it) => hasNull(it, fact));
    const excused = withNull.length > 0 ? minus(withNull, needed(fact, withNull)) : [];
    for (const comparison of minus(lacking, excused)) {
      missing.get(comparison)?.set(comparison.groups.ofFact[fact] ?? 0, fact);
    }
  }
  return new Map([...missing].map(([it, byGroup]) => [it, [...byGroup.values()]]));
}

/** As few of the `lacking` parts as must have a row, for the `known` values of a fact to come back. */
function neededFor(
  known: string[],
  others: Comparison[],
  lacking: Comparison[],
  facts: Facts,
): Comparison[] {
  const joins = (some: Comparison[]): boolean => {
    const tables = [...others, ...some].map((it) => it.attributes);
    return chase(facts.names, tables, facts.goal, known).lossless;
  };
  const hasKey = ({ part }: Comparison): boolean => part.keys.some((key) => isSubset(key, known));
  const useful = lacking.filter((it) => intersect(it.attributes, known).length > 0);
  // In a design that cannot be joined at all, a row is needed only for a value that is nowhere else.
  const elsewhere = others.flatMap((it) => it.attributes);
  if (!joins(useful)) {
    return useful.filter(
      (it) => hasKey(it) && !isSubset(intersect(it.attributes, known), elsewhere),
    );
  }
  return useful
    .toSorted((a, b) => Number(hasKey(a)) - Number(hasKey(b)))
    .reduce((kept, it) => (joins(minus(kept, [it])) ? minus(kept, [it]) : kept), useful);
}
