import type { Dependency } from "./dependency.ts";
import { Reach } from "./reach.ts";
import { isSubset } from "./sets.ts";

export interface ClosureStep {
  /** The rule whose left side was already known. */
  dependency: Dependency;
  added: string[];
}

export interface Closure {
  /** The start, then the rest in the order in which they were reached. */
  attributes: string[];
  steps: ClosureStep[];
}

/** Everything that `start` determines. */
export function closure(start: readonly string[], dependencies: readonly Dependency[]): Closure {
  const known = new Set(start);
  const isKnown = (attribute: string): boolean => known.has(attribute);
  const steps: ClosureStep[] = [];
  let sizeBefore: number;
  do {
    sizeBefore = known.size;
    for (const dependency of dependencies) {
      if (!dependency.from.every(isKnown) || dependency.to.every(isKnown)) continue;
      const added = [...new Set(dependency.to)].filter((attribute) => !isKnown(attribute));
      for (const attribute of added) known.add(attribute);
      steps.push({ dependency, added });
    }
  } while (known.size > sizeBefore);
  return { attributes: [...known], steps };
}

export function determines(
  from: readonly string[],
  to: readonly string[],
  dependencies: readonly Dependency[],
): boolean {
  return isSubset(to, closure(from, dependencies).attributes);
}

/** A part of `from` that still determines `to` and has nothing to spare. It favours early attributes. */
export function shrinkDeterminant(
  from: readonly string[],
  to: readonly string[],
  dependencies: readonly Dependency[],
): string[] {
  return new Reach(dependencies).shrink(from, to);
}
