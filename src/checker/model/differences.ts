import { intersect } from "../../core/theory/sets.ts";
import { type Facts, isDeterminant } from "../facts.ts";
import { NO_ROW } from "../matching/links.ts";
import { rowKey } from "../tables.ts";
import { type Change, findChanges } from "./changes.ts";
import { type Comparison, compare } from "./comparison.ts";
import { type Events, countEvents } from "./events.ts";
import { missingRows } from "./missing-rows.ts";
import { ownRowTest } from "./own-rows.ts";
import { type Part, isBorrowed } from "./parts.ts";
import { factAt } from "./stated.ts";

/** How a part's rows differ from the facts that it should hold. Facts and rows are indexes. */
export interface Difference extends Comparison {
  /** One fact for each row that is not there. */
  missing: number[];
  changed: Change[];
  /** Rows that repeat or recombine the facts. */
  invented: number[];
  /** Rows that the learner added, which are no fault. */
  own: number[];
  events?: Events;
  /** One fact for each event that is there too few or too many times. */
  miscounted: number[];
}

/** A lookup table lists the values of one attribute, and may list more than are in use. */
export function isLookup(part: Part, facts: Facts): boolean {
  const [only, ...more] = part.attributes;
  return only !== undefined && more.length === 0 && !isDeterminant(facts, only);
}

export function sizeOf({ missing, changed, invented, miscounted }: Difference): number {
  return missing.length + changed.length + invented.length + miscounted.length;
}

/** One for each part, even a part in which nothing differs. */
export function differences(parts: Part[], facts: Facts): Difference[] {
  const all = parts.flatMap((part) => compare(part, facts));
  const lacking = missingRows(all, facts);
  return all
    .filter(({ part }) => !isBorrowed(part, parts))
    .map((comparison) => {
      const { part, ofRow } = comparison;
      const roles = all.filter((it) => it.part.table === part.table && it.part !== part);
      const unmatched = [...ofRow.keys()].filter((row) => ofRow[row] === NO_ROW);
      const untrue = unmatched.filter((row) => roles.every((it) => it.ofRow[row] === NO_ROW));
      const gone = lacking.get(comparison) ?? [];
      const changed = findChanges(comparison, gone, untrue, unmatched);
      const pairedFacts = new Set(changed.map(({ fact }) => fact));
      const pairedRows = new Set(changed.map(({ row }) => row));
      const mayHoldMore = [comparison, ...roles].every((it) => isLookup(it.part, facts));
      const extra = mayHoldMore ? [] : untrue.filter((row) => !pairedRows.has(row));
      const events = countEvents(comparison, facts);
      return {
        ...comparison,
        ...sortExtras(extra, comparison, all, facts),
        missing: gone.filter((fact) => !pairedFacts.has(fact)),
        changed,
        events,
        miscounted: events ? miscounted(comparison, events) : [],
      };
    });
}

function sortExtras(
  rows: number[],
  { part }: Comparison,
  all: Comparison[],
  facts: Facts,
): Pick<Difference, "own" | "invented"> {
  if (rows.length === 0) return { own: [], invented: [] };
  const tests = all
    .filter((it) => it.part.table === part.table)
    .map((it) => ownRowTest(it.part, facts));
  const twins = rowsOfTwins(part, all);
  const left = rows.filter((row) => !twins.has(valuesIn(part, row)));
  const own = new Set(left.filter((row) => tests.every((isOwn) => isOwn(row))));
  return { own: [...own], invented: left.filter((row) => !own.has(row)) };
}

/** Tables for two roles, such as hosts and visitors, may each list everyone who plays either. */
function rowsOfTwins({ table, attributes }: Part, all: Comparison[]): Set<string> {
  const twins = all.filter(
    ({ part }) =>
      part.table !== table &&
      part.table.rows.length === table.rows.length &&
      part.attributes.length === attributes.length &&
      intersect(part.attributes, attributes).length === 0,
  );
  return new Set(
    twins.flatMap(({ part, ofRow }) =>
      [...ofRow.keys()].filter((row) => ofRow[row] !== NO_ROW).map((row) => valuesIn(part, row)),
    ),
  );
}

function valuesIn(part: Part, row: number): string {
  return rowKey([...factAt(part, row).values()].sort());
}

function miscounted({ groups, rowCounts }: Comparison, { wanted, stored }: Events): number[] {
  const found = new Map<number, number>();
  groups.ofFact.forEach((group, fact) => {
    const isCounted = rowCounts[group] !== 0 && wanted[group] !== 0;
    if (isCounted && stored[group] !== wanted[group]) found.set(group, fact);
  });
  return [...found.values()];
}
