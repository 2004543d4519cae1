import type { Exercise } from "../../../src/core/exercises/exercise.ts";
import { determines } from "../../../src/core/theory/closure.ts";
import { decompose } from "../../../src/core/theory/decomposition.ts";
import type { Dependency } from "../../../src/core/theory/dependency.ts";
import { candidateKeys } from "../../../src/core/theory/keys.ts";
import { preservation } from "../../../src/core/theory/preservation.ts";
import { minus } from "../../../src/core/theory/sets.ts";
import { synthesize } from "../../../src/core/theory/synthesis.ts";

/** Gives a whole number from 0 up to, but not including, `bound`. */
export type Dice = (bound: number) => number;

export function pick<T>(dice: Dice, items: readonly T[]): T | undefined {
  return items.length > 0 ? items[dice(items.length)] : undefined;
}

export function shuffle<T>(dice: Dice, items: readonly T[]): T[] {
  const left = [...items];
  return items.flatMap(() => left.splice(dice(left.length), 1));
}

export interface Domain {
  /** The sheet's type first, then those that an answer may use in its place. */
  types: string[];
  literal(value: number): string;
}

const INTEGER: Domain = { types: ["int", "bigint", "numeric(6,1)"], literal: (n) => `${n + 1}` };
const FLAG: Domain = { types: ["boolean"], literal: (n) => `${n % 2 === 1}` };

function domainsFor(name: string): Domain[] {
  return [
    INTEGER,
    INTEGER,
    { types: ["text", "varchar(20)", "char(12)"], literal: (n) => `'${name}-${n}'` },
    { types: ["date", "timestamp"], literal: (n) => `'2025-03-${10 + n}'` },
    { types: ["numeric(8,2)", "numeric", "float8"], literal: (n) => `${n * 3}.25` },
  ];
}

/** Each value is a number, which the attribute's domain turns into SQL. */
export type Row = Record<string, number>;

export interface World {
  exercise: Exercise;
  dependencies: Dependency[];
  domains: Record<string, Domain>;
  rows: Row[];
  /** The attributes of each table in a right design. */
  relations: string[][];
}

export const NAMES = ["alpha", "bravo", "delta", "echo", "golf", "hotel", "kilo", "lima"];

/** Rules and rows that obey them, or nothing if the rows leave two attributes indistinguishable. */
export function generateWorld(dice: Dice): World | undefined {
  const names = NAMES.slice(0, 4 + dice(5));
  const dependencies = Array.from({ length: 1 + dice(4) }, () => {
    const order = shuffle(dice, names);
    return { from: order.splice(0, dice(3) === 0 ? 2 : 1), to: order.slice(0, 1 + dice(2)) };
  });
  const plain = minus(
    names,
    dependencies.flatMap(({ from }) => from),
  );
  const domains = Object.fromEntries(
    names.map((name) => {
      const options = [...domainsFor(name), ...(plain.includes(name) ? [FLAG] : [])];
      return [name, pick(dice, options) ?? INTEGER];
    }),
  );
  const sizes = Object.fromEntries(names.map((it) => [it, domains[it] === FLAG ? 2 : 4 + dice(4)]));
  const rows = generateRows(dice, sizes, dependencies);
  const columns = names.map((name) => rows.map((row) => row[name]));
  const isVaried = columns.every((cells) => new Set(cells).size > 1);
  if (!isVaried || new Set(columns.map(String)).size < names.length) return undefined;

  const target = dice(3) === 0 ? "BCNF" : "3NF";
  const { tables: relations } =
    target === "3NF" ? synthesize(names, dependencies) : decompose(names, { dependencies });
  if (hasCopy(relations, dependencies)) return undefined;
  const tuples = rows.map((row) => names.map((it) => domains[it]?.literal(row[it] ?? 0)));
  const exercise: Exercise = {
    ...{ id: "generated", title: "", task: "", hints: [], starter: "", solution: "" },
    setup: `create table sheet (${names.map((it) => `${it} ${domains[it]?.types[0]}`).join(", ")});
      insert into sheet values (${tuples.join("), (")});`,
    design: {
      ...{ target, facts: "table sheet", dependencies },
      ...{ multivalued: [], derived: [], references: [] },
      mayLose: preservation(dependencies, relations).lost,
    },
    brief: false,
    probes: [],
  };
  return { exercise, dependencies, domains, rows, relations };
}

/** Whether a table has a detail that the others give it, as can happen where keys are equivalent. */
function hasCopy(relations: string[][], dependencies: Dependency[]): boolean {
  const keysOf = (table: string[]): string[][] => candidateKeys(table, dependencies).keys;
  return relations.some((table) => {
    const lookUps = minus(relations, [table]).flatMap((to) =>
      keysOf(to).map((from) => ({ from, to })),
    );
    return minus(table, keysOf(table).flat()).some((name) =>
      determines(minus(table, [name]), [name], lookUps),
    );
  });
}

/** Draws rows, bends each to the rules where an earlier row decides a value, and keeps the legal. */
function generateRows(dice: Dice, sizes: Row, dependencies: Dependency[]): Row[] {
  const agree = (a: Row, b: Row, names: readonly string[]): boolean =>
    names.every((name) => a[name] === b[name]);
  const rows: Row[] = [];
  for (let tries = 0; tries < 60 && rows.length < 16; tries += 1) {
    const row = Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, dice(size)]));
    for (const { from, to } of [...dependencies, ...dependencies]) {
      const earlier = rows.find((other) => agree(row, other, from));
      for (const name of earlier ? to : []) row[name] = earlier?.[name] ?? 0;
    }
    const isLegal = rows.every(
      (other) =>
        !agree(row, other, Object.keys(sizes)) &&
        dependencies.every(({ from, to }) => !agree(row, other, from) || agree(row, other, to)),
    );
    if (isLegal) rows.push(row);
  }
  return rows;
}
