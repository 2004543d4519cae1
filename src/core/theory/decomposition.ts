import { functionalDependencies } from "./basis.ts";
import { minimalCover } from "./cover.ts";
import type { Dependency, Rules } from "./dependency.ts";
import { normalFormsWithin, type Violation } from "./normal-form.ts";
import { walker } from "./preservation.ts";
import { Reach } from "./reach.ts";
import { intersect, maximalSets, minus, union } from "./sets.ts";

export interface Split {
  kind: "split";
  table: string[];
  violation: Violation;
  into: [string[], string[]];
}

export type DecompositionStep = Split | { kind: "drop-contained"; table: string[] };

export interface Decomposition {
  tables: string[][];
  steps: DecompositionStep[];
}

/**
 * Splits on one violation at a time until every table reaches the target. The join is always
 * lossless. Each split is the one that loses the fewest dependencies, but some may be lost, even
 * where another design would keep them all.
 */
export function decompose(
  attributes: readonly string[],
  rules: Rules,
  target: "BCNF" | "4NF" = "BCNF",
): Decomposition {
  const dependencies = functionalDependencies(rules);
  const judge = normalFormsWithin(attributes, target === "4NF" ? rules : { dependencies });
  const reach = new Reach(minimalCover(dependencies).dependencies);
  const pending = [[...attributes]];
  const finished: string[][] = [];
  const steps: DecompositionStep[] = [];

  let { kept } = sift(dependencies, reach, pending);
  for (let table = pending.shift(); table; table = pending.shift()) {
    const others = [...finished, ...pending];
    // No split wins a rule back, or loses one that lies within another table.
    const atRisk = outside(others, kept);
    let best: (Sifted & { split: Split }) | undefined;
    for (const violation of judge(table).violations) {
      const split = splitOn(table, violation);
      const tables = [...others, ...split.into];
      const sifted = sift(outside(split.into, atRisk), reach, tables, best?.losses);
      if (!best || sifted.losses < best.losses) best = { ...sifted, split };
      if (best.losses === 0) break;
    }
    if (best) {
      steps.push(best.split);
      pending.push(...best.split.into);
      kept = [...minus(kept, outside(best.split.into, atRisk)), ...best.kept];
    } else finished.push(table);
  }

  const tables = maximalSets(finished);
  for (const table of minus(finished, tables)) steps.push({ kind: "drop-contained", table });
  return { tables, steps };
}

function splitOn(table: string[], violation: Violation): Split {
  const { from, to } = violation;
  const into: Split["into"] = [intersect(table, union(from, to)), minus(table, to)];
  return { kind: "split", table, violation, into };
}

/** The dependencies that no one of the tables holds whole. */
function outside(tables: string[][], dependencies: Dependency[]): Dependency[] {
  return tables.reduce((left, table) => {
    const columns = new Set(table);
    const isHeld = (name: string): boolean => columns.has(name);
    return left.filter(({ from, to }) => !from.every(isHeld) || !to.every(isHeld));
  }, dependencies);
}

interface Sifted {
  /** Each right side is cut down to the attributes that the tables preserve. */
  kept: Dependency[];
  /** How many attributes were cut. */
  losses: number;
}

/** What the tables preserve of some dependencies. It gives up once they have lost `tooMany`. */
function sift(
  dependencies: readonly Dependency[],
  reach: Reach,
  tables: string[][],
  tooMany = Infinity,
): Sifted {
  const walkFrom = walker(reach, tables);
  const sifted: Sifted = { kept: [], losses: 0 };
  for (const { from, to } of dependencies) {
    if (sifted.losses >= tooMany) break;
    const { reached } = walkFrom(from);
    const preserved = to.filter((name) => reached.has(name));
    sifted.losses += to.length - preserved.length;
    if (preserved.length > 0) sifted.kept.push({ from, to: preserved });
  }
  return sifted;
}
