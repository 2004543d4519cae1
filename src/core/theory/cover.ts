import { splitRightSides, type Dependency } from "./dependency.ts";
import { Reach } from "./reach.ts";
import { minus } from "./sets.ts";

export type CoverStep =
  | { kind: "split"; dependencies: Dependency[] }
  | { kind: "shrink"; dependency: Dependency; extraneous: string[]; result: Dependency }
  | { kind: "drop"; dependency: Dependency };

export interface Cover {
  /** Each has one attribute on its right side; `mergeByDeterminant` groups them. */
  dependencies: Dependency[];
  steps: CoverStep[];
}

/** Equivalent rules from which no rule, and no attribute of a left side, can be removed. */
export function minimalCover(dependencies: readonly Dependency[]): Cover {
  const split = splitRightSides(dependencies);
  const steps: CoverStep[] = [{ kind: "split", dependencies: split }];

  const given = new Reach(dependencies);
  const shrunk = split.map((dependency) => {
    const from = given.shrink(dependency.from, dependency.to);
    const extraneous = minus(dependency.from, from);
    if (extraneous.length === 0) return dependency;
    const result = { from, to: dependency.to };
    steps.push({ kind: "shrink", dependency, extraneous, result });
    return result;
  });

  // From the end, so that of two rules that say the same the one written first stays.
  const kept = new Reach(shrunk);
  const cover: Dependency[] = [];
  for (const dependency of shrunk.toReversed()) {
    kept.remove(dependency);
    if (kept.determines(dependency.from, dependency.to)) steps.push({ kind: "drop", dependency });
    else {
      kept.add(dependency);
      cover.unshift(dependency);
    }
  }

  return { dependencies: cover, steps };
}
