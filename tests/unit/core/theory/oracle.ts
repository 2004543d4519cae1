/**
 * The definitions, by brute force, sharing no code with the library. A functional or multivalued
 * dependency follows from others exactly when no relation of two rows is a counterexample, and
 * such a relation is described by the set of attributes on which its rows agree.
 */
import type { Rules } from "../../../../src/core/theory/dependency.ts";

type Names = readonly string[];

export const within = (a: Names, b: Names) => a.every((name) => b.includes(name));
export const without = (a: Names, b: Names) => a.filter((name) => !b.includes(name));
export const spelled = (sets: readonly Names[]) => sets.map((set) => set.join("")).sort();

export function subsets(names: Names): string[][] {
  return Array.from({ length: 2 ** names.length }, (_, mask) =>
    names.filter((_, bit) => mask & (1 << bit)),
  );
}

export function oracle(universe: Names, rules: Rules) {
  const obeys = (agree: Names, from: Names, ...sides: Names[]) =>
    !within(from, agree) || sides.some((side) => within(side, agree));
  const legal = subsets(universe).filter(
    (agree) =>
      rules.dependencies.every(({ from, to }) => obeys(agree, from, to)) &&
      (rules.multivalued ?? []).every(({ from, to }) =>
        obeys(agree, from, to, without(universe, to)),
      ),
  );

  const functional = (from: Names, to: Names) => legal.every((agree) => obeys(agree, from, to));
  const multivalued = (from: Names, to: Names, table: Names) =>
    legal.every((agree) => obeys(agree, from, to, without(table, to)));
  const closure = (from: Names) => universe.filter((name) => functional(from, [name]));

  function keys(table: Names) {
    const superkeys = subsets(table).filter((set) => functional(set, table));
    return superkeys.filter(
      (set) => !superkeys.some((other) => other !== set && within(other, set)),
    );
  }

  function lowestBrokenBy(name: string, table: Names) {
    const tableKeys = keys(table);
    const determinants = subsets(without(table, [name])).filter(
      (from) => functional(from, [name]) && !functional(from, table),
    );
    if (determinants.length === 0) return undefined;
    if (tableKeys.flat().includes(name)) return "BCNF";
    return determinants.some((from) => tableKeys.some((key) => within(from, key))) ? "2NF" : "3NF";
  }

  function form(table: Names) {
    const broken = table.map((name) => lowestBrokenBy(name, table));
    if (broken.includes("2NF")) return "1NF";
    if (broken.includes("3NF")) return "2NF";
    if (broken.includes("BCNF")) return "3NF";
    const independent = (from: Names) =>
      subsets(without(table, from))
        .slice(1, -1)
        .some((to) => multivalued(from, to, table));
    const breaks4NF = subsets(table).some((from) => !functional(from, table) && independent(from));
    return breaks4NF || !rules.multivalued ? "BCNF" : "4NF";
  }

  const projected = (table: Names) =>
    subsets(table).map((from) => ({ from, to: table.filter((name) => functional(from, [name])) }));

  return { functional, multivalued, closure, keys, lowestBrokenBy, form, projected };
}

/** Whether rows obey the rules, by comparing every pair. */
export function satisfies(columns: Names, rows: readonly (readonly unknown[])[], rules: Rules) {
  const agree = (a: readonly unknown[], b: readonly unknown[], on: Names) =>
    on.every((name) => a[columns.indexOf(name)] === b[columns.indexOf(name)]);
  return rows.every((a) =>
    rows.every(
      (b) =>
        rules.dependencies.every(({ from, to }) => !agree(a, b, from) || agree(a, b, to)) &&
        (rules.multivalued ?? []).every(
          ({ from, to }) =>
            !agree(a, b, from) ||
            rows.some((row) => agree(row, a, to) && agree(row, b, without(columns, to))),
        ),
    ),
  );
}
