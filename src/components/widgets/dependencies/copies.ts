import type { Grid } from "../../../core/database/connection.ts";
import { union } from "../../../core/theory/sets.ts";
import { type Rule, type Sample, cellsAt, copiesOf, rulesOf } from "../sample.ts";
import { names, together, values } from "../../../core/prose/words.ts";
import { rowsNamed } from "../words.ts";

const FEW = 6;

/** The indexes of a few rows, among which each rule that repeats a fact is seen to. */
export function tellingRows(sample: Sample): number[] {
  const pairs = rulesOf(sample).flatMap((rule) => copiesOf(sample, rule)[0]?.slice(0, 2) ?? []);
  const needed = union(pairs);
  return union(needed, [...sample.rows.keys()])
    .slice(0, Math.max(FEW, needed.length))
    .sort((a, b) => a - b);
}

/** The copies of a rule's facts that can be seen together in the rows shown. */
export function copiesAmong(grid: Grid, rule: Rule, shown: number[]): number[][] {
  return copiesOf(grid, rule)
    .map((rows) => rows.filter((row) => shown.includes(row)))
    .filter((rows) => rows.length > 1);
}

export function ruleInWords({ from, to, multivalued }: Rule): string {
  const left = from.length > 1 ? `${names(from)} together` : names(from);
  if (multivalued) {
    return `${left} ${from.length > 1 ? "have" : "has"} a set of ${together(to)} values, whatever the other columns hold`;
  }
  return `${left} ${from.length > 1 ? "decide" : "decides"} ${names(to)}`;
}

export function describeCopies(grid: Grid, rule: Rule, copies: number[][]): string {
  const [most] = copies.toSorted((a, b) => b.length - a.length);
  const [row] = most ?? [];
  if (!most || row === undefined) {
    return `No fact of this rule is repeated: each ${together(rule.from)} has its ${names(rule.to)} written once.`;
  }
  const more = copies.length > 1 ? " Cells with the same mark are copies of one fact." : "";
  return `${rowsNamed(most)} each say that ${values(cellsAt(grid, row, rule.from))} goes with ${values(cellsAt(grid, row, rule.to))}: one fact, stored ${most.length} times here.${more}`;
}
