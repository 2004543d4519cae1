import { isSubset } from "../../core/theory/sets.ts";
import { type Fact, type Facts, NULL, attributeNamed } from "../facts.ts";
import { inventValue } from "./invent.ts";

/** The fact that has values for the most of these attributes, and then of the others, to build on. */
export function fullestFact(facts: Facts, wanted: readonly string[] = []): Fact {
  const scores = new Int32Array(facts.rows.length);
  for (const { name, codes } of facts.attributes) {
    const weight = wanted.includes(name) ? facts.names.length : 1;
    codes.forEach((code, at) => (scores[at] = (scores[at] ?? 0) + (code > NULL ? weight : 0)));
  }
  const most = scores.reduce((a, b) => Math.max(a, b));
  return facts.rows[scores.indexOf(most)] ?? new Map();
}

/** Whether some rule has this attribute on its left side. */
export function decidesAnything({ goal }: Facts, name: string): boolean {
  return [...goal.dependencies, ...goal.multivalued].some(({ from }) => isSubset([name], from));
}

/**
 * A value other than the one in `fact`. It is a new one if the attribute decides anything, since
 * a value in use would bring its own facts with it.
 */
export function differentValue(facts: Facts, fact: Fact, name: string, variant = 0): string | null {
  const { kind, values } = attributeNamed(facts, name);
  const others = values.filter((value) => value !== fact.get(name));
  const inUse = decidesAnything(facts, name) ? undefined : others[variant];
  return inUse ?? inventValue(kind, values, variant) ?? others[variant % others.length] ?? null;
}
