import fc from "fast-check";
import type { Dependency } from "../../../../src/core/theory/dependency.ts";

export const UNIVERSE = [..."ABCDEF"];
export const RUNS = { seed: 1970, numRuns: 400 };

/** Reads "AB>C C>D", in which each letter is an attribute. */
export function rulesFrom(text: string): Dependency[] {
  return text.split(" ").map((rule) => {
    const [from, to] = rule.split(">");
    return { from: [...from!], to: [...to!] };
  });
}

export const tablesFrom = (text: string) => text.split(" ").map((table) => [...table]);

export const anySet = fc.subarray(UNIVERSE);
export const anyTable = fc.oneof(fc.constant(UNIVERSE), fc.subarray(UNIVERSE, { minLength: 1 }));
export const anyTables = fc.array(fc.subarray(UNIVERSE, { minLength: 2, maxLength: 5 }), {
  minLength: 1,
  maxLength: 4,
});

const anyDependency = fc.record({
  from: fc.oneof(
    { weight: 12, arbitrary: fc.shuffledSubarray(UNIVERSE, { minLength: 1, maxLength: 2 }) },
    { weight: 1, arbitrary: fc.subarray(UNIVERSE, { maxLength: 3 }) },
  ),
  to: fc.shuffledSubarray(UNIVERSE, { minLength: 1, maxLength: 2 }),
});

export const anyDependencies = fc.array(anyDependency, { maxLength: 7 });
export const anyRules = fc.oneof(
  fc.record({ dependencies: anyDependencies }),
  fc.record({
    dependencies: fc.array(anyDependency, { maxLength: 3 }),
    multivalued: fc.array(anyDependency, { maxLength: 3 }),
  }),
);
