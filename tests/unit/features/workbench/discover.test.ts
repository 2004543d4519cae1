import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { discover } from "../../../../src/features/workbench/discover/discover.ts";
import type { Discovery } from "../../../../src/features/workbench/discover/discovery.ts";
import { nearRules } from "../../../../src/features/workbench/discover/near.ts";
import { rank } from "../../../../src/features/workbench/discover/rank.ts";
import { type Table, projectRows } from "../../../../src/features/workbench/table.ts";
import { formatDependency } from "../../../../src/core/theory/dependency.ts";
import { isProperSubset } from "../../../../src/core/theory/sets.ts";
import { orderSheet, smallTables } from "./tables.ts";

function bruteForce(table: Table): string[] {
  const subsets = table.columns.reduce<string[][]>(
    (all, it) => [...all, ...all.map((set) => [...set, it])],
    [[]],
  );
  const values = (names: string[]) => projectRows(table, names).length;
  const minimal = (sets: string[][]) =>
    sets.filter((set) => !sets.some((it) => isProperSubset(it, set)));
  return [
    ...table.columns.flatMap((to) =>
      minimal(
        subsets.filter((from) => !from.includes(to) && values(from) === values([...from, to])),
      ).map((from) => formatDependency({ from, to: [to] })),
    ),
    ...minimal(subsets.filter((set) => values(set) === values(table.columns))).map(
      (key) => `key ${key}`,
    ),
  ].sort();
}

function listed({ dependencies, keys }: Discovery): string[] {
  return [
    ...dependencies.map((it) => formatDependency(it)),
    ...keys.map((key) => `key ${key}`),
  ].sort();
}

describe("discovery", () => {
  test("finds what brute force finds", () => {
    fc.assert(
      fc.property(smallTables(), (table) => {
        const found = discover(table);
        expect(listed(found)).toEqual(bruteForce(table));
        expect(found.incomplete).toBeUndefined();
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("finds it too in a table that is only sampled", () => {
    const sheet = orderSheet(1_500);
    const columns = sheet.columns.slice(-6);
    const table = { columns, rows: projectRows(sheet, columns) };
    expect(listed(discover(table))).toEqual(bruteForce(table));
  });

  test("cut short, it says so, and gives only true rules, with all the short ones", () => {
    const budgets = fc.constantFrom({ results: 3 }, { candidates: 10 }, { timeMs: -1 });
    fc.assert(
      fc.property(smallTables(), budgets, (table, budget) => {
        const [cut, whole] = [discover(table, budget), discover(table)];
        expect(listed(whole)).toEqual(expect.arrayContaining(listed(cut)));
        const upTo = cut.incomplete?.completeUpTo ?? Infinity;
        const short = ({ dependencies }: Discovery) =>
          dependencies.filter(({ from }) => from.length <= upTo);
        expect(short(cut)).toEqual(short(whole));
      }),
      { seed: 2, numRuns: 300 },
    );
    expect(discover(orderSheet(50), { results: 3 }).incomplete?.message).toMatch(
      /incomplete.*results/,
    );
  });

  test("a wide table that cannot be searched in full still gives its short rules", () => {
    const sheet = orderSheet(60);
    const noise = Array.from({ length: 20 }, (_, at) => `noise${at}`);
    const table = {
      columns: [...sheet.columns, ...noise],
      rows: sheet.rows.map((row, index) => [
        ...row,
        ...noise.map((_, at) => `${Math.sin(index * index + at * at * index) > 0}`),
      ]),
    };
    const found = discover(table, { candidates: 2_000 });
    expect(found.incomplete?.cause).toBe("memory");
    expect(listed(found)).toEqual(expect.arrayContaining(["sku -> product", "key line_id"]));
  });

  test("reports each level", () => {
    const levels = new Set<number>();
    discover(orderSheet(200), { onProgress: ({ level }) => levels.add(level) });
    expect([...levels]).toEqual(expect.arrayContaining([1, 2]));
  });
});

describe("evidence", () => {
  test.each([300, 3_000])("of %i rows, the rules that made them are the likely ones", (size) => {
    const table = orderSheet(size);
    const { likely, coincidences } = rank(table, discover(table));
    const rules = likely.filter(({ kind }) => kind === "rule").map((it) => formatDependency(it));
    expect(rules).toEqual(
      expect.arrayContaining([
        "customer_id -> customer_name, city, country",
        "city -> country",
        "sku -> product, category, price",
        expect.stringMatching(/^order_no -> order_date, customer_id/),
      ]),
    );
    expect(likely.filter(({ from }) => from.length > 1)).toEqual([]);
    expect(likely.filter(({ kind }) => kind === "key").map(({ from }) => from)).toEqual([
      ["line_id"],
    ]);
    expect(coincidences.length).toBeGreaterThan(likely.length);
  });

  test("a typing slip shows as a rule that nearly holds, with its row", () => {
    const table = orderSheet(300);
    table.rows[40]![table.columns.indexOf("country")] = "Nowhere";
    expect(nearRules(table)).toContainEqual(
      expect.objectContaining({
        from: ["city"],
        to: ["country"],
        brokenRows: 1,
        conflicts: [expect.objectContaining({ odd: [40] })],
      }),
    );
  });
});
