import { determines } from "../../core/theory/closure.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import { closureWithin } from "../../core/theory/preservation.ts";
import { intersect, isSubset, minus } from "../../core/theory/sets.ts";
import { aimsFor } from "../facts.ts";
import { remember } from "../remember.ts";
import type { Model } from "./model.ts";

/** A rule that the target keeps, and that does not follow from rules within single tables. */
export interface LostRule {
  rule: Dependency;
  /** All that the tables can hold its left side to. */
  kept: string[];
}

export const lostRules = remember((model: Model): LostRule[] => {
  if (!aimsFor(model.facts, "3NF")) return [];
  const { dependencies, mayLose } = model.facts.goal;
  const tables = model.parts.map((part) => part.attributes);
  // A rule that follows from one already reported is the same loss.
  const reported: Dependency[] = [];
  return dependencies.flatMap(({ from, to }) => {
    if (!isSubset(from, model.stored)) return [];
    const kept = closureWithin(from, dependencies, tables);
    const isExcused = (name: string): boolean =>
      determines(from, [name], [...mayLose, ...reported]);
    const lost = minus(intersect(to, model.stored), kept).filter((name) => !isExcused(name));
    if (lost.length === 0) return [];
    const rule = { from, to: lost };
    reported.push(rule);
    return [{ rule, kept }];
  });
});
