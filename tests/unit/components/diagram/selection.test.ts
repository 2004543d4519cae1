import { expect, test } from "vitest";
import { select } from "../../../../src/components/diagram/selection.ts";
import { LIMITS } from "../../../../src/core/database/limits.ts";
import { table } from "./tables.ts";

const SHOP = [
  table(0, "order_lines", [1]),
  table(1, "shop.orders", [2]),
  table(2, "Customers", [2], 1),
  table(3, "notes"),
];

test.each([
  ["orders", "shop.orders"],
  ["OrderLines", "order_lines"],
  [" cust", "Customers"],
  ["lines", "order_lines"],
  ["detail_0", "Customers"],
  ["vans", undefined],
  ["", undefined],
])("%j finds %s", (find, name) => {
  const { chosen, shown } = select(SHOP, { find, onlyNeighbors: false });
  expect(chosen?.name).toBe(name);
  expect(shown).toBe(SHOP);
});

test("neighbors are the tables at the other end of a foreign key, in either direction", () => {
  const { shown, status } = select(SHOP, { find: "orders", onlyNeighbors: true });
  expect(shown).toEqual(SHOP.slice(0, 3));
  expect(status).toBe("shop.orders has 2 neighbors. Showing 3 of 4.");
});

test("past the limit, the table with the most links is shown with its neighbors", () => {
  const tables = Array.from({ length: LIMITS.diagramTables + 1 }, (_, id) =>
    table(id, `t${id}`, id < 3 ? [7] : []),
  );
  const { shown, status } = select(tables, { find: "", onlyNeighbors: false });
  expect(shown.map(({ id }) => id)).toEqual([0, 1, 2, 7]);
  expect(status).toContain("Find a table");
});
