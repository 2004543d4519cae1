import { splitRightSides, universeOf, type Dependency, type Rules } from "./dependency.ts";
import { oncePerList } from "./once.ts";
import { sourcesOf } from "./reach.ts";
import { intersect, isSubset, minimalSets, minus, union } from "./sets.ts";

export interface BasisStep {
  dependency: Dependency;
  /** The two halves of a group that the rule divided. */
  into: [string[], string[]];
}

export interface Basis {
  /** The attributes that have one value for each value of the start. */
  determined: string[];
  /** The rest, in groups that vary independently of each other. */
  groups: string[][];
  steps: BasisStep[];
}

/**
 * Beeri's dependency basis: `start ->> Y` holds exactly when Y is made of whole groups and
 * determined attributes. It covers `attributes` and whatever else the rules name.
 */
export function dependencyBasis(
  start: readonly string[],
  attributes: readonly string[],
  rules: Rules,
): Basis {
  const dividers = asMultivalued(rules);
  const rest = minus(universeOf(attributes, rules), start);
  const pending = rest.length > 0 ? [rest] : [];
  const blocks: string[][] = [];
  const steps: BasisStep[] = [];
  for (const block of pending) {
    const members = new Set(block);
    const dependency = block.length > 1 && dividers.find((rule) => divides(rule, members));
    if (dependency) {
      const into: BasisStep["into"] = [
        intersect(block, dependency.to),
        minus(block, dependency.to),
      ];
      pending.push(...into);
      steps.push({ dependency, into });
    } else blocks.push(block);
  }
  const dependents = dependentAttributes(rules);
  const single = blocks.filter((block) => block.length === 1 && isSubset(block, dependents));
  return { determined: intersect(rest, single.flat()), groups: minus(blocks, single), steps };
}

/** The independent groups that remain of a basis in a table with only these attributes. */
export function groupsWithin(basis: Basis, attributes: readonly string[]): string[][] {
  return basis.groups
    .map((group) => intersect(attributes, group))
    .filter((group) => group.length > 0);
}

/** The minimal left sides of the multivalued dependencies in a table that are not functional. */
export function multivaluedDeterminants(attributes: readonly string[], rules: Rules): string[][] {
  if (!rules.multivalued?.length) return [];
  // Only a multivalued rule parts two groups, so only what leads to its left side can matter.
  const dividers = asMultivalued(rules);
  const sources = sourcesOf(
    rules.multivalued.flatMap(({ from }) => from),
    dividers,
  );
  const allowed = attributes.filter((name) => sources.has(name));
  return searchLeftSides(allowed, dividers, (candidate) => {
    const groups = dependencyBasis(candidate, attributes, rules).groups.filter(
      (group) => intersect(group, attributes).length > 0,
    );
    return groups.length > 1 ? "found" : (groups[0] ?? []);
  });
}

/**
 * The functional dependencies, with those that follow only with the help of the multivalued
 * ones: `A ->> B` and `C -> B` give `A -> B`.
 */
export function functionalDependencies(rules: Rules): readonly Dependency[] {
  if (!rules.multivalued?.length) return rules.dependencies;
  const universe = universeOf([], rules);
  const dividers = asMultivalued(rules);
  // The searches for different attributes try many of the same candidates.
  const basisOf = oncePerList((start: string[]) => dependencyBasis(start, universe, rules));
  const implied = dependentAttributes(rules).flatMap((attribute) => {
    const sources = sourcesOf([attribute], dividers);
    return searchLeftSides(
      universe.filter((name) => name !== attribute && sources.has(name)),
      dividers,
      (candidate) =>
        basisOf(candidate).groups.find((group) => group.includes(attribute)) ?? "found",
    ).map((from) => ({ from, to: [attribute] }));
  });
  return [...rules.dependencies, ...implied];
}

/**
 * The minimal subsets of `allowed` that `inspect` accepts. Otherwise `inspect` names the
 * group that has yet to be divided. Only a rule whose left side lies outside a group can divide
 * it, so a candidate grows by what one rule needs, and most subsets are never visited.
 */
function searchLeftSides(
  allowed: readonly string[],
  dividers: readonly Dependency[],
  inspect: (candidate: string[]) => "found" | string[],
): string[][] {
  const candidates = new Map<string, string[]>([["[]", []]]);
  const found: string[][] = [];
  for (const candidate of candidates.values()) {
    if (found.some((smaller) => isSubset(smaller, candidate))) continue;
    const group = inspect(candidate);
    if (group === "found") {
      found.push(candidate);
      continue;
    }
    for (const { from, to } of dividers) {
      const needed = intersect(from, group);
      if (!isSubset(needed, allowed) || intersect(to, group).length === 0) continue;
      const larger = intersect(allowed, union(candidate, needed));
      candidates.set(JSON.stringify(larger), larger);
    }
  }
  return minimalSets(found);
}

function divides({ from, to }: Dependency, block: ReadonlySet<string>): boolean {
  const inBlock = (attribute: string): boolean => block.has(attribute);
  return !from.some(inBlock) && to.some(inBlock) && !isSubset([...block], to);
}

function asMultivalued(rules: Rules): Dependency[] {
  return [...(rules.multivalued ?? []), ...splitRightSides(rules.dependencies)];
}

function dependentAttributes(rules: Rules): string[] {
  return union(...rules.dependencies.map(({ from, to }) => minus(to, from)));
}
