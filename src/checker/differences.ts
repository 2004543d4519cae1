import { chase } from "../core/theory/chase.ts";
import { intersect, sameSet } from "../core/theory/sets.ts";
import { type Fact, type Facts, isDeterminant, tupleOf } from "./facts.ts";
import { type Part, factsIn, isBorrowed } from "./parts.ts";
import { rowKey } from "./tables.ts";

/** How a part's rows differ from the facts that it should hold. */
export interface Difference {
  part: Part;
  missing: Fact[];
  invented: Fact[];
}

interface Statements {
  part: Part;
  rows: Fact[];
}

/** A lookup table lists the values of one attribute, and may list more than are in use. */
export function isLookup(part: Part, facts: Facts): boolean {
  const [only, ...more] = part.attributes;
  return only !== undefined && more.length === 0 && !isDeterminant(facts, only);
}

export function differences(parts: Part[], facts: Facts): Difference[] {
  const views = parts.map((part) => {
    const keyOf = (fact: Fact): string => rowKey(tupleOf(fact, part.attributes));
    const rows = factsIn(part, facts);
    const held = new Set(rows.map(keyOf));
    const wanted = new Set(facts.rows.map(keyOf));
    return {
      part,
      rows,
      holds: (fact: Fact) => held.has(keyOf(fact)),
      isTrue: (fact: Fact | undefined) => fact !== undefined && wanted.has(keyOf(fact)),
    };
  });
  const survives = survivalTest(parts, facts);
  const holders = (fact: Fact): Part[] => views.filter((it) => it.holds(fact)).map((it) => it.part);

  return views
    .map(({ part, rows, holds }) => {
      const roles = views.filter((view) => view.part.table === part.table);
      const twins = views.filter((view) => areTwins(view, { part, rows }));
      const isTrueOfTwin = (fact: Fact): boolean =>
        twins.some((twin) =>
          twin.rows.some((it) => twin.isTrue(it) && valuesIn(it) === valuesIn(fact)),
        );
      const isExcused = (fact: Fact): boolean =>
        tupleOf(fact, part.attributes).includes(null) && survives(fact, holders(fact));
      const mayHoldMore = roles.every((role) => isLookup(role.part, facts));
      return {
        part,
        missing: facts.rows.filter((fact) => !holds(fact) && !isExcused(fact)),
        invented: mayHoldMore
          ? []
          : rows.filter(
              (fact, row) =>
                !roles.some((role) => role.isTrue(role.rows[row])) && !isTrueOfTwin(fact),
            ),
      };
    })
    .filter(({ part }) => !isBorrowed(part, parts))
    .filter(({ missing, invented }) => missing.length + invented.length > 0);
}

function valuesIn(fact: Fact): string {
  return rowKey([...fact.values()].sort());
}

/** Tables for two roles may each list everyone who plays either. */
function areTwins(a: Statements, b: Statements): boolean {
  return (
    a.part.table !== b.part.table &&
    a.rows.length === b.rows.length &&
    intersect(a.part.attributes, b.part.attributes).length === 0 &&
    sameSet(a.rows.map(valuesIn), b.rows.map(valuesIn))
  );
}

/** A fact with a NULL may lack a row, if the parts that do hold it give back the rest of it. */
function survivalTest(parts: Part[], facts: Facts): (fact: Fact, holders: Part[]) => boolean {
  const known = new Map<string, boolean>();
  const joins = (some: Part[], wanted: string[]): boolean => {
    const tables = some.map((part) => part.attributes);
    const key = JSON.stringify([tables, wanted]);
    if (!known.has(key)) known.set(key, chase(facts.names, tables, facts.goal, wanted).lossless);
    return known.get(key) ?? false;
  };
  return (fact, holders) => {
    const stored = facts.names.filter((name) => parts.some((it) => it.attributes.includes(name)));
    const wanted = stored.filter((name) => fact.get(name) !== null);
    // A design that cannot be joined at all has that fault, and not this one as well.
    return joins(holders, wanted) || !joins(parts, stored);
  };
}
