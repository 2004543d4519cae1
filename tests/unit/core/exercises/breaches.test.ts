import { expect, test } from "vitest";
import type { Cell } from "../../../../src/core/database/connection.ts";
import { findBreaches } from "../../../../src/core/exercises/breaches.ts";
import { parseDefinition } from "../../../../src/core/exercises/schema.ts";

/** Each row is three characters, for the columns a, b and c. A dot is NULL. */
function breaches(rules: string, rows: string) {
  const { design } = parseDefinition(`title: T\ntarget: 4NF\nfacts: x\n${rules}`, "exercise.yaml");
  const cells = (row: string): Cell[] => [...row].map((it) => (it === "." ? null : it));
  return findBreaches(design!, { columns: ["a", "b", "c"], rows: rows.split(" ").map(cells) }).map(
    ({ message, rows }) => ({ message, rows: rows.map((row) => row.join("")).join(" ") }),
  );
}

test("a functional rule is broken by two rows, and reported once", () => {
  expect(breaches("dependencies: [a -> b]\nmayLose: [a -> b]", "1xp 2yp 1xq 1zq")).toEqual([
    { message: expect.stringContaining('"a -> b"'), rows: "1xp 1zq" },
  ]);
});

test("a NULL on the left side breaks nothing", () => {
  expect(breaches("dependencies: [a -> b]", ".xp .yp")).toEqual([]);
});

test("a multivalued rule names the row that is missing", () => {
  expect(breaches("multivalued: [a ->> b]", "1xp 1yq 1yp")).toEqual([
    { message: expect.stringContaining("(1, x, q)"), rows: "1xp 1yq" },
  ]);
  expect(breaches("multivalued: [a ->> b]", "1xp 1yq 1yp 1xq")).toEqual([]);
});

test("a reference is broken by a value that leads nowhere, and not by NULL", () => {
  expect(breaches("references: [b -> a]", "1.p 21p 39p")).toEqual([
    { message: expect.stringContaining("no row has a = 9"), rows: "39p" },
  ]);
});
