import { intersect, isSubset } from "../../core/theory/sets.ts";
import type { Fault } from "../fault.ts";
import { NO_ROW } from "../matching/links.ts";
import { type Difference, sizeOf } from "../model/differences.ts";
import type { Model } from "../model/model.ts";
import { type Part, parentsOf } from "../model/parts.ts";
import { locateRows } from "../model/stated.ts";
import { explainDifference } from "./lost-data-wording.ts";

/** One fault for each table whose rows are wrong for a reason of its own. */
export function lostData(model: Model): Fault[] {
  const { differences, tables } = model;
  const remaining = differences.map((it) => ({ whole: it, own: withoutKnockOn(it, model) }));
  const causes = remaining.filter(({ own }) => sizeOf(own) > 0).map(({ own }) => own);
  // In a cycle of references, each table can seem to follow from another.
  const blamed = causes.length > 0 ? causes : differences.slice(0, 1);
  return tables.flatMap((table): Fault[] => {
    const [cause] = blamed
      .filter(({ part }) => part.table === table && table.rows.length > 0)
      .sort((a, b) => b.attributes.length - a.attributes.length || sizeOf(b) - sizeOf(a));
    if (!cause) return [];
    const knockOn = remaining
      .filter(({ whole, own }) => whole.missing.length > own.missing.length)
      .filter(({ whole }) => parentsOf(whole.part).includes(cause.part))
      .filter(
        ({ whole }, at, all) =>
          all.findIndex((it) => it.whole.part.table === whole.part.table) === at,
      )
      .map(({ whole, own }) => ({
        table: whole.part.table,
        rows: whole.missing.length - own.missing.length,
      }));
    return [
      {
        rule: "lost-data",
        tables: [table],
        prove: (_, answer) => explainDifference(model, cause, knockOn, answer),
      },
    ];
  });
}

/** The parts that a part's rows depend on: those that it references, or whose key it holds. */
function sourcesOf(part: Part, { parts }: Model): Part[] {
  const isKeyed = (other: Part): boolean =>
    other.keys.some((key) => isSubset(key, part.attributes)) &&
    !part.keys.some((key) => isSubset(key, other.attributes));
  return parts.filter(
    (other) => other.table !== part.table && (parentsOf(part).includes(other) || isKeyed(other)),
  );
}

/** A row that a parent lacks, or has under a mistyped key, is lost to its children as well. */
function withoutKnockOn(difference: Difference, model: Model): Difference {
  const { part } = difference;
  let { missing, changed, invented } = difference;
  for (const source of sourcesOf(part, model)) {
    const shared = intersect(source.attributes, part.attributes);
    if (shared.length === 0 || model.differences.every((it) => it.part !== source)) continue;
    const there = locateRows(source, shared, model.facts);
    const held = new Set(there.ofRow);
    const here = locateRows(part, shared, model.facts).ofRow;
    const isHeld = (fact: number): boolean => held.has(there.groups.ofFact[fact] ?? NO_ROW);
    missing = missing.filter(isHeld);
    changed = changed.filter(
      ({ fact, attributes }) => isHeld(fact) || !isSubset(attributes, shared),
    );
    if (held.has(NO_ROW)) invented = invented.filter((row) => here[row] !== NO_ROW);
  }
  return { ...difference, missing, changed, invented };
}
