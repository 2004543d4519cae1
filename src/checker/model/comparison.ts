import { intersect, isSubset, maximalSets } from "../../core/theory/sets.ts";
import { ABSENT, type Facts, attributeNamed, reachOf } from "../facts.ts";
import type { Groups } from "../matching/groups.ts";
import { NO_ROW } from "../matching/links.ts";
import type { Part } from "./parts.ts";
import { locateRows } from "./stated.ts";

/** A part's rows, set beside the facts. */
export interface Comparison {
  part: Part;
  /** All of the part's attributes, unless they are from subjects that no one fact has. */
  attributes: string[];
  /** The facts that agree on those. Each group calls for one row. */
  groups: Groups;
  /** The group that each row states, or `NO_ROW` if it states no fact. */
  ofRow: Int32Array;
  /** How many rows state each group. */
  rowCounts: Int32Array;
  /** Whether a fact has all of the attributes, and so is the part's to hold. */
  concerns(fact: number): boolean;
}

export function compare(part: Part, facts: Facts): Comparison[] {
  const scopes = facts.subjects.map((it) => intersect(part.attributes, reachOf(it, facts)));
  const isWhole = scopes.some((scope) => isSubset(part.attributes, scope));
  return (isWhole ? [part.attributes] : maximalSets(scopes)).map((attributes) => {
    const { groups, ofRow } = locateRows(part, attributes, facts);
    const rowCounts = new Int32Array(groups.size);
    for (const group of ofRow) if (group !== NO_ROW) rowCounts[group] = (rowCounts[group] ?? 0) + 1;
    const columns = attributes.map((name) => attributeNamed(facts, name).codes);
    const concerns = (fact: number): boolean => columns.every((codes) => codes[fact] !== ABSENT);
    return { part, attributes, groups, ofRow, rowCounts, concerns };
  });
}

export function holdsFact({ groups, rowCounts }: Comparison, fact: number): boolean {
  return rowCounts[groups.ofFact[fact] ?? 0] !== 0;
}

export function hasNull({ groups }: Comparison, fact: number): boolean {
  return groups.hasNull[groups.ofFact[fact] ?? 0] === true;
}
