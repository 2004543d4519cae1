import { expect, test } from "vitest";
import { changes } from "../../../../src/components/demos/changes.ts";

/** "a b", then a row in each further string. */
function result(header: string, ...lines: string[]) {
  const rows = lines.map((line) => line.split(" "));
  const columns = header.split(" ");
  return { columns, rows, rowCount: rows.length, command: "", types: [], notices: [] };
}

const describe = (...pair: Parameters<typeof changes>) =>
  changes(...pair).map(({ cells, state, was }) => [state, ...cells, ...was.values()].join(" "));

test("rows are told apart as kept, changed, new and gone", () => {
  const before = result("id n", "1 a", "2 b", "3 c");
  const after = result("id n", "2 x", "1 a", "4 d");
  expect(describe(before, after)).toEqual(["kept 2 x b", "kept 1 a", "new 4 d", "gone 3 c"]);
});

test("a duplicate is new, and a total is changed", () => {
  expect(describe(result("n", "a"), result("n", "a", "a"))).toEqual(["kept a", "new a"]);
  expect(describe(result("sum", "5"), result("sum", "7"))).toEqual(["kept 7 5"]);
});

test("a new column does not make its rows new", () => {
  const after = result("n id", "a 1", "b 2");
  expect(describe(result("id", "1", "2"), after)).toEqual(["kept a 1", "kept b 2"]);
});

test("a row beyond the cut is not called gone", () => {
  const after = { ...result("id", "0", "1"), rowCount: 3 };
  expect(describe(result("id", "1", "2"), after)).toEqual(["new 0", "kept 1"]);
});
