import fc from "fast-check";
import { expect, test } from "vitest";
import { fitName } from "../../../../src/components/diagram/fit-name.ts";
import { shortType } from "../../../../src/components/diagram/keys.ts";
import type { Box, Point } from "../../../../src/components/diagram/layout/box.ts";
import { layOut } from "../../../../src/components/diagram/layout/layout.ts";
import { table } from "./tables.ts";

const PANEL = { width: 760, height: 560 };

/** Any references at all: to itself, twice to one table, in a cycle, or to none that is shown. */
const schemas = fc
  .array(fc.tuple(fc.array(fc.nat(15), { maxLength: 3 }), fc.nat(12)), {
    maxLength: 16,
    size: "max",
  })
  .map((specs) => specs.map(([targets, more], id) => table(id, "t".repeat(id + 1), targets, more)));

function cuts(a: Point, b: Point, box: Box): boolean {
  return (
    Math.max(a.x, b.x) > box.x &&
    Math.min(a.x, b.x) < box.x + box.width &&
    Math.max(a.y, b.y) > box.y &&
    Math.min(a.y, b.y) < box.y + box.height
  );
}

test("no table covers another, and each line joins its two columns around the tables", () => {
  fc.assert(
    fc.property(schemas, (tables) => {
      const { boxes, lines } = layOut(tables, PANEL);
      for (const box of boxes) {
        const corner = { x: box.x + box.width, y: box.y + box.height };
        expect(boxes.filter((other) => cuts(box, corner, other))).toEqual([box]);
      }
      const keys = tables.flatMap((it) => it.foreignKeys.filter(({ target }) => tables[target]));
      expect(lines).toHaveLength(keys.length);
      for (const { from, to, points } of lines) {
        for (const [{ box, y }, end] of [
          [from, points[0]!],
          [to, points.at(-1)!],
        ] as const) {
          expect(end.y).toBe(box.y + y);
          expect([box.x, box.x + box.width]).toContain(end.x);
        }
        points.slice(1).forEach((b, at) => {
          const a = points[at]!;
          expect(a.x === b.x || a.y === b.y).toBe(true);
          expect(boxes.some((box) => cuts(a, b, box))).toBe(false);
        });
      }
    }),
    { seed: 15, numRuns: 40 },
  );
});

test.each([
  ["all reference one", (id: number) => (id > 0 ? [0] : [])],
  ["form a chain", (id: number) => (id > 0 ? [id - 1] : [])],
  ["have no references", () => []],
])("60 tables that %s take the shape of the frame", (_, targets) => {
  const tables = Array.from({ length: 60 }, (_, id) => table(id, `table_${id}`, targets(id), 6));
  const layout = layOut(tables, PANEL);
  expect(Math.min(PANEL.width / layout.width, PANEL.height / layout.height)).toBeGreaterThan(0.25);
  expect(layOut(tables, PANEL)).toEqual(layout);
});

test("a few tables read from left to right, toward what they reference", () => {
  const tables = [table(0, "customers"), table(1, "orders", [0]), table(2, "lines", [1])];
  const boxes = layOut(tables, PANEL).boxes.toSorted((a, b) => a.x - b.x);
  expect(boxes.map(({ table }) => table.name)).toEqual(["lines", "orders", "customers"]);
});

test("a name is broken between its words before it is made smaller", () => {
  const box = { width: 160, height: 200 };
  expect(fitName("order_lineItems", box, 40)).toEqual({
    lines: ["order_", "line", "Items"],
    fontSize: 40,
  });
  expect(fitName("subscriptions", box, 40).fontSize).toBeLessThan(20);
});

test("types are shortened to names that Postgres accepts", () => {
  const types = ["timestamp(3) with time zone", "time without time zone", "character varying(5)[]"];
  expect(types.map(shortType)).toEqual(["timestamptz(3)", "time", "varchar(5)[]"]);
});
