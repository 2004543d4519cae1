import { mergeByDeterminant, type Dependency } from "./dependency.ts";
import { dependenciesWithin } from "./projection.ts";
import { Reach } from "./reach.ts";
import { bySizeThen, intersect, minus } from "./sets.ts";

export interface KeyStep {
  superkey: string[];
  /** What is left of the superkey once nothing more can be removed. */
  key: string[];
  /** The superkey is this earlier key with the rule's right side swapped for its left side. */
  swapped?: { key: string[]; dependency: Dependency };
}

export interface Keys {
  /** Shortest first. */
  keys: string[][];
  steps: KeyStep[];
}

/** All candidate keys of a table. The dependencies may run through attributes that it lacks. */
export function candidateKeys(
  attributes: readonly string[],
  dependencies: readonly Dependency[],
): Keys {
  return keysOf(attributes, attributes, dependenciesWithin(dependencies, attributes));
}

/**
 * All minimal sets that determine `target`, under dependencies that name only `attributes`.
 * This is Lucchesi and Osborn's search, whose time is polynomial in the number of sets found.
 * It stops soon after finding more than `most`.
 */
export function keysOf(
  target: readonly string[],
  attributes: readonly string[],
  dependencies: readonly Dependency[],
  most = Infinity,
): Keys {
  const rules = mergeByDeterminant(dependencies);
  const reach = new Reach(rules);
  const first = intersect(attributes, target);
  const steps: KeyStep[] = [{ superkey: first, key: reach.shrink(first, target) }];
  // The loop also visits the keys that it appends.
  for (const { key } of steps) {
    if (steps.length > most) break;
    const inKey = new Set(key);
    for (const dependency of rules) {
      if (!dependency.to.some((name) => inKey.has(name))) continue;
      const swapped = new Set([...dependency.from, ...minus(key, dependency.to)]);
      const isSwapped = (name: string): boolean => swapped.has(name);
      if (steps.some((known) => known.key.every(isSwapped))) continue;
      const superkey = attributes.filter(isSwapped);
      steps.push({ superkey, key: reach.shrink(superkey, target), swapped: { key, dependency } });
    }
  }
  return { keys: steps.map(({ key }) => key).sort(bySizeThen(attributes)), steps };
}
