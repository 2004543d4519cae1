import { isSubset } from "../../core/theory/sets.ts";
import { type Fact, type Facts, attributeNamed } from "../facts.ts";
import { inventValue } from "./invent.ts";

/** The fact with the fewest NULLs, to build others on. */
export function fullestFact(facts: Facts): Fact {
  const nulls = (fact: Fact): number => [...fact.values()].filter((it) => it === null).length;
  return facts.rows.reduce((best, fact) => (nulls(fact) < nulls(best) ? fact : best));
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
