import {
  dependencyBasis,
  functionalDependencies,
  groupsWithin,
  multivaluedDeterminants,
} from "./basis.ts";
import type { Rules } from "./dependency.ts";
import { candidateKeys, keysOf } from "./keys.ts";
import { oncePerList } from "./once.ts";
import { dependenciesWithin } from "./projection.ts";
import { Reach } from "./reach.ts";
import { bySizeThen, intersect, isProperSubset, sameSet } from "./sets.ts";

export const NORMAL_FORMS = ["1NF", "2NF", "3NF", "BCNF", "4NF"] as const;
export type NormalForm = (typeof NORMAL_FORMS)[number];

export interface Violation {
  breaks: Exclude<NormalForm, "1NF">;
  from: string[];
  to: string[];
}

export interface NormalFormReport {
  form: NormalForm;
  keys: string[][];
  /** Lowest form first. An attribute is on one right side at most: that of the lowest form. */
  violations: Violation[];
}

/**
 * The highest normal form of a table, whose attributes may be only part of what the rules name.
 * It is 4NF only if `rules.multivalued` is given, since otherwise nobody has ruled them out.
 */
export function normalForm(attributes: readonly string[], rules: Rules): NormalFormReport {
  return normalFormsWithin(attributes, rules)(attributes);
}

/** A minimal set that determines some attribute. */
interface Determinant {
  from: string[];
  decides: Set<string>;
}

/**
 * `normalForm` for any part of a table, in the table's order. An attribute's determinants in a
 * part are those of the whole that lie within it, so they are sought only once.
 */
export function normalFormsWithin(
  whole: readonly string[],
  rules: Rules,
): (attributes: readonly string[]) => NormalFormReport {
  const dependencies = dependenciesWithin(functionalDependencies(rules), whole);
  const reach = new Reach(dependencies);
  const { keys: wholeKeys } = keysOf(whole, whole, dependencies);
  const asDeterminant = oncePerList((from: string[]) => ({ from, decides: reach.of(from) }));
  const determinantsOf = (attribute: string): Determinant[] =>
    keysOf([attribute], whole, dependencies)
      .keys.filter((from) => !from.includes(attribute))
      .map(asDeterminant);
  const determinants = new Map(whole.map((attribute) => [attribute, determinantsOf(attribute)]));
  const distinct = new Set([...determinants.values()].flat());

  return (attributes) => {
    const held = new Set(attributes);
    const isHeld = (names: string[]): boolean => names.every((name) => held.has(name));
    const keysHeld = wholeKeys.filter(isHeld);
    const keys = keysHeld.length > 0 ? keysHeld : candidateKeys(attributes, dependencies).keys;

    // How much of the table each determinant decides, unless that is all of it.
    const shares = new Map<Determinant, number>();
    for (const determinant of distinct) {
      if (!isHeld(determinant.from)) continue;
      const share = attributes.filter((name) => determinant.decides.has(name)).length;
      if (share < attributes.length) shares.set(determinant, share);
    }
    // The determinant that decides the least is the nearest one: in A -> B -> C, it is B for C.
    const nearestFirst = (attribute: string): string[][] =>
      (determinants.get(attribute) ?? [])
        .filter((it) => shares.has(it))
        .sort((a, b) => (shares.get(a) ?? 0) - (shares.get(b) ?? 0))
        .map(({ from }) => from);

    const violations: Violation[] = [];
    for (const attribute of attributes) {
      const violation = functionalViolation(attribute, nearestFirst(attribute), keys);
      if (!violation) continue;
      const group = violations.find(
        ({ breaks, from }) => breaks === violation.breaks && from === violation.from,
      );
      if (group) group.to.push(attribute);
      else violations.push(violation);
    }
    return report(attributes, rules, keys, violations);
  };
}

/** Adds the multivalued violations to the functional ones, and finds the form that they leave. */
function report(
  attributes: readonly string[],
  rules: Rules,
  keys: string[][],
  functional: Violation[],
): NormalFormReport {
  const violations = [...functional];
  for (const from of multivaluedDeterminants(attributes, rules).sort(bySizeThen(attributes))) {
    const reported = violations.flatMap(({ to }) => to);
    const groups = groupsWithin(dependencyBasis(from, attributes, rules), attributes).filter(
      (group) => intersect(group, reported).length === 0,
    );
    const stated = groups.find((group) => rules.multivalued?.some(({ to }) => sameSet(to, group)));
    const to = stated ?? groups.sort(bySizeThen(attributes))[0];
    if (to) violations.push({ breaks: "4NF", from, to });
  }

  violations.sort((a, b) => NORMAL_FORMS.indexOf(a.breaks) - NORMAL_FORMS.indexOf(b.breaks));
  const [lowest] = violations;
  const highest = rules.multivalued ? "4NF" : "BCNF";
  return { form: lowest ? FORM_BELOW[lowest.breaks] : highest, keys, violations };
}

const FORM_BELOW = { "2NF": "1NF", "3NF": "2NF", BCNF: "3NF", "4NF": "BCNF" } as const;

function functionalViolation(
  attribute: string,
  determinants: readonly string[][],
  keys: readonly string[][],
): Violation | undefined {
  const [nearest] = determinants;
  if (!nearest) return undefined;

  const to = [attribute];
  if (keys.some((key) => key.includes(attribute))) return { breaks: "BCNF", from: nearest, to };
  const part = determinants.find((from) => keys.some((key) => isProperSubset(from, key)));
  return part ? { breaks: "2NF", from: part, to } : { breaks: "3NF", from: nearest, to };
}
