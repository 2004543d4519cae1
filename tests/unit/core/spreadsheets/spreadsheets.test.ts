import { expect, test } from "vitest";
import { BOM, csvFile, csvRow } from "../../../../src/core/spreadsheets/csv.ts";
import { columnName, safeName } from "../../../../src/core/spreadsheets/names.ts";

test.each([
  ["=1+1", "'=1+1", `"'=1+1"`],
  ["＝1+1", "'＝1+1", `"'＝1+1"`],
  ["-5", "'-5", "-5"],
  ["007", "007", '"007"'],
  ["", "", '""'],
  ["a;b", '"a;b"', '"a;b"'],
  ['a "b"', '"a ""b"""', '"a ""b"""'],
  ["a\nb", "a\\u000ab", '"a\nb"'],
])("%j is %j in a report, and %j in a table's file", (cell, inReport, inFile) => {
  expect(csvRow([cell, "x"])).toBe(`${inReport},x`);
  expect(csvFile([[cell, null]])).toBe(`${BOM}${inFile},\r\n`);
});

test.each([
  ["Card No.", "card_no", "card_no"],
  ["OrderID", "orderid", "order_id"],
  ["Order", "order", "order_value"],
  ["2024 %", "2024", "c_2024_percent"],
  ["XMin", "xmin_value", "xmin_value"],
])("the heading %s is %s, or %s where it may not be quoted", (heading, plain, safe) => {
  expect([columnName(heading), safeName(heading, "column")]).toEqual([plain, safe]);
});
