import { expect, test } from "vitest";
import { nameTable } from "../../../../src/features/workbench/migrate/table-names.ts";

test.each([
  ["child_id", "children"],
  ["book_shelf_no", "book_shelves"],
  ["analysis_id", "analyses"],
  ["staff_id", "staff"],
  ["category", "categories"],
  ["status", "statuses"],
  ["orders_id", "orders"],
  ["person_id", "persons"],
  ["schema_name", "schemas"],
  ["virus_id", "viruses"],
  ["specimen_id", "specimens"],
  ["größe", "größe"],
  ["a", "a"],
])("a table with the key %s is called %s", (key, name) => {
  expect(nameTable([key], [key], new Set())).toBe(name);
});
