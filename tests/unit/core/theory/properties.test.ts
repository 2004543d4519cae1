import fc from "fast-check";
import { expect, test } from "vitest";
import { dependencyBasis } from "../../../../src/core/theory/basis.ts";
import { chase } from "../../../../src/core/theory/chase.ts";
import { closure } from "../../../../src/core/theory/closure.ts";
import { minimalCover } from "../../../../src/core/theory/cover.ts";
import { decompose } from "../../../../src/core/theory/decomposition.ts";
import type { Dependency } from "../../../../src/core/theory/dependency.ts";
import { candidateKeys } from "../../../../src/core/theory/keys.ts";
import { NORMAL_FORMS, normalForm } from "../../../../src/core/theory/normal-form.ts";
import { closureWithin, preservation } from "../../../../src/core/theory/preservation.ts";
import { project } from "../../../../src/core/theory/projection.ts";
import { refute, refuteMultivalued } from "../../../../src/core/theory/refute.ts";
import { synthesize } from "../../../../src/core/theory/synthesis.ts";
import {
  anyDependencies,
  anyRules,
  anySet,
  anyTable,
  anyTables,
  RUNS,
  UNIVERSE,
} from "./generate.ts";
import { oracle, satisfies, spelled, subsets, within, without } from "./oracle.ts";

const under = (dependencies: readonly Dependency[]) => oracle(UNIVERSE, { dependencies });

function forAll<A, B>(
  name: string,
  a: fc.Arbitrary<A>,
  b: fc.Arbitrary<B>,
  check: (a: A, b: B) => void,
) {
  test(name, () => fc.assert(fc.property(a, b, check), RUNS));
}

forAll(
  "a closure holds what follows, and its steps build it",
  anyDependencies,
  anySet,
  (rules, start) => {
    const { attributes, steps } = closure(start, rules);
    expect(attributes.toSorted()).toEqual(under(rules).closure(start));
    expect([...start, ...steps.flatMap(({ added }) => added)]).toEqual(attributes);
  },
);

forAll("all keys of a projection are found", anyDependencies, anyTable, (rules, table) => {
  expect(spelled(candidateKeys(table, rules).keys)).toEqual(spelled(under(rules).keys(table)));
});

forAll(
  "a cover is equivalent and has nothing to spare",
  anyDependencies,
  anySet,
  (rules, start) => {
    const cover = minimalCover(rules).dependencies;
    expect(under(cover).closure(start)).toEqual(under(rules).closure(start));
    for (const rule of cover) {
      expect(under(cover.filter((other) => other !== rule)).functional(rule.from, rule.to)).toBe(
        false,
      );
      for (const name of rule.from) {
        expect(under(rules).functional(without(rule.from, [name]), rule.to)).toBe(false);
      }
    }
  },
);

forAll(
  "a projection says all that holds in the table",
  anyDependencies,
  anyTable,
  (rules, table) => {
    const { dependencies } = project(rules, table);
    expect(dependencies.every(({ from, to }) => within([...from, ...to], table))).toBe(true);
    expect(under(dependencies).projected(table)).toEqual(under(rules).projected(table));
  },
);

forAll("a basis gives exactly the multivalued dependencies", anyRules, anySet, (rules, start) => {
  const truth = oracle(UNIVERSE, rules);
  const { determined, groups } = dependencyBasis(start, UNIVERSE, rules);
  expect(determined).toEqual(without(truth.closure(start), start));
  for (const to of subsets(UNIVERSE)) {
    const whole = groups.every((group) => within(group, to) || within(group, without(group, to)));
    expect(whole).toBe(truth.multivalued(start, to, UNIVERSE));
  }
});

forAll(
  "the normal form and its violations meet the definitions",
  anyRules,
  anyTable,
  (rules, table) => {
    const truth = oracle(UNIVERSE, rules);
    const { form, keys, violations } = normalForm(table, rules);
    expect(form).toBe(truth.form(table));
    expect(spelled(keys)).toEqual(spelled(truth.keys(table)));

    for (const name of table) {
      const listed = violations.filter(({ to }) => to.includes(name)).map(({ breaks }) => breaks);
      expect(listed.length).toBeLessThan(2);
      expect(listed.find((breaks) => breaks !== "4NF")).toBe(truth.lowestBrokenBy(name, table));
    }
    for (const { breaks, from, to } of violations) {
      expect(truth.functional(from, table)).toBe(false);
      expect(truth.functional(from, to)).toBe(breaks !== "4NF");
      expect(truth.multivalued(from, to, table)).toBe(true);
      if (breaks === "2NF") expect(keys.some((key) => within(from, key))).toBe(true);
      if (breaks === "4NF") expect(truth.functional([...from, ...to], table)).toBe(false);
    }
    const ranks = violations.map(({ breaks }) => NORMAL_FORMS.indexOf(breaks));
    expect(ranks).toEqual(ranks.toSorted());
  },
);

forAll(
  "two tables are lossless when their overlap separates them",
  anyRules,
  fc.tuple(anySet, anySet),
  (rules, [a, b]) => {
    const both = UNIVERSE.filter((name) => a.includes(name) || b.includes(name));
    const overlap = a.filter((name) => b.includes(name));
    const expected = oracle(UNIVERSE, rules).multivalued(overlap, a, both);
    expect(chase(UNIVERSE, [a, b], rules, both).lossless).toBe(expected);
    expect(chase(both, [a, b], rules).lossless).toBe(expected);
  },
);

forAll(
  "a chase is a proof, or else leaves a counterexample",
  anyRules,
  anyTables,
  (rules, tables) => {
    const { lossless, tableau, steps } = chase(UNIVERSE, tables, rules);
    const rows = tables.map((table, row) =>
      UNIVERSE.map((name) => (table.includes(name) ? 0 : row + 1)),
    );
    for (const step of steps) {
      if (step.kind === "start") continue;
      const [a, b] = step.rows.map((row) => rows[row]!) as [number[], number[]];
      const { from, to } = step.dependency;
      expect(UNIVERSE.every((name, at) => !from.includes(name) || a[at] === b[at])).toBe(true);
      if (step.kind === "add-row") {
        rows.push(UNIVERSE.map((name, at) => (to.includes(name) ? a : b)[at]!));
      } else {
        const at = UNIVERSE.indexOf(step.attribute);
        expect(to).toContain(step.attribute);
        expect(new Set([a[at], b[at]])).toEqual(new Set([step.kept, step.replaced]));
        for (const row of rows) if (row[at] === step.replaced) row[at] = step.kept;
      }
    }
    expect(rows).toEqual(tableau);
    expect(lossless).toBe(rows.some((row) => row.every((symbol) => symbol === 0)));
    expect(lossless || satisfies(UNIVERSE, rows, rules)).toBe(true);
  },
);

forAll(
  "preservation agrees with the union of the projections",
  anyDependencies,
  anyTables,
  (rules, tables) => {
    const kept = under(tables.flatMap(under(rules).projected));
    const lost = rules
      .map(({ from, to }) => ({ from, to: without(to, kept.closure(from)) }))
      .filter(({ to }) => to.length > 0);
    expect(preservation(rules, tables)).toMatchObject({ preserving: lost.length === 0, lost });
    for (const { from } of rules) {
      expect(closureWithin(from, rules, tables).toSorted()).toEqual(kept.closure(from));
    }
  },
);

forAll(
  "synthesis is in 3NF, lossless and preserving",
  anyDependencies,
  anyTable,
  (dependencies, whole) => {
    const truth = under(dependencies);
    const { tables } = synthesize(whole, dependencies);
    for (const table of tables) expect(["3NF", "BCNF"]).toContain(truth.form(table));
    expect(chase(whole, tables, { dependencies }).lossless).toBe(true);
    expect(under(tables.flatMap(truth.projected)).projected(whole)).toEqual(truth.projected(whole));
  },
);

forAll(
  "decomposition reaches its target without loss",
  anyRules,
  fc.constantFrom("BCNF", "4NF"),
  (given, target) => {
    const rules = { multivalued: [], ...given };
    const { tables } = decompose(UNIVERSE, rules, target);
    for (const table of tables)
      expect([target, "4NF"]).toContain(oracle(UNIVERSE, rules).form(table));
    expect(chase(UNIVERSE, tables, rules).lossless).toBe(true);
  },
);

const COLUMNS = [..."ABCD"];
const anyRows = fc.array(fc.array(fc.constantFrom("x", "y", null), { minLength: 4, maxLength: 4 }));
const anyRule = fc.record({ from: fc.subarray(COLUMNS), to: fc.subarray(COLUMNS) });

forAll("a rule is refuted exactly when the rows break it", anyRows, anyRule, (rows, rule) => {
  const filled = rows.filter((row) =>
    rule.from.every((name) => row[COLUMNS.indexOf(name)] !== null),
  );
  const functional = { dependencies: [rule] };
  const pair = refute(COLUMNS, rows, rule);
  expect(pair === undefined).toBe(satisfies(COLUMNS, filled, functional));
  if (pair) expect(satisfies(COLUMNS, [rows[pair[0]]!, rows[pair[1]]!], functional)).toBe(false);

  const gap = refuteMultivalued(COLUMNS, rows, rule);
  expect(gap === undefined).toBe(
    satisfies(COLUMNS, filled, { dependencies: [], multivalued: [rule] }),
  );
  if (gap) expect(rows).not.toContainEqual(gap.missing);
});
