import fc from "fast-check";
import { expect, test } from "vitest";
import { AnalysisError } from "../../../../src/features/workbench/limits.ts";
import { solve } from "../../../../src/features/workbench/solve.ts";
import { parseSplit, parseTyped } from "../../../../src/features/workbench/typed/parse.ts";

test.each([
  ["R(ABCD)\nAB->C, C->D", "R(A, B, C, D); A, B -> C; C -> D"],
  ["r(a,b,c) F = {ab → c; c → a}", "r(a, b, c); a, b -> c; c -> a"],
  ["Let S = {A, B, C} and F = {\n  A --> B,\n  B => C\n}", "S(A, B, C); A -> B; B -> C"],
  [
    "Consider the relation R(A, B, C) with functional dependencies A -> B and B -> C.",
    "R(A, B, C); A -> B; B -> C",
  ],
  ["$F = \\{A_1 \\to A_2, A_2 \\rightarrow A_3\\}$", "R(A_1, A_2, A_3); A_1 -> A_2; A_2 -> A_3"],
  ["FD1: (A, B) -> (C)\nFD2: C -> A", "R(A, B, C); A, B -> C; C -> A"],
  [
    "1. isbn determines title, year\n2. title -> author (transitive)",
    "R(isbn, title, year, author); isbn -> title, year; title -> author",
  ],
  ["SSN -> NAME\nDEPT -> BOSS", "R(SSN, NAME, DEPT, BOSS); SSN -> NAME; DEPT -> BOSS"],
  ["A B -> C\nC -> D E", "R(A, B, C, D, E); A, B -> C; C -> D, E"],
  ["R = ABCD, F = {A->B}", "R(A, B, C, D); A -> B"],
  ["FD1 A->B | B->C - transitive", "R(A, B, C); A -> B; B -> C"],
  ["R(id PK, given name)\ngiven name -> id", "R(id, given name); given name -> id"],
  ["A->B B->C", "R(A, B, C); A -> B; B -> C"],
  ["A,B -> C,D, D -> A", "R(A, B, C, D); A, B -> C, D; D -> A"],
  ["A -> B -> C", "R(A, B, C); A -> B; B -> C"],
  ["A <-> B", "R(A, B); A -> B; B -> A"],
  ["R(A, B)\nA ? B", "R(A, B); A -> B"],
  ["R(A, B, C)\n{} -> A\nB ->> C", "R(A, B, C); -> A; B ->> C"],
  [
    "Pet(pet no, Owner Name, mass (g))\npet_no -> owner name, mass (g)",
    "Pet(pet_no, Owner_Name, mass_(g)); pet_no -> Owner_Name, mass_(g)",
  ],
  [
    "Attributes: id, town\nDependencies:\n- id -> town # one each\nKey: id",
    "Attributes(id, town); id -> town",
  ],
  ["part# & depot -> stock", "R(part#, depot, stock); part#, depot -> stock"],
  [
    "pet_no -> pet name, vet no -> vet name",
    "R(pet_no, pet name, vet no, vet name); pet_no -> pet name; vet no -> vet name",
  ],
  ["学号，课程 → 成绩", "R(学号, 课程, 成绩); 学号, 课程 -> 成绩"],
  ["R(A, B, C)\nF = {(A, B) -> C, (C) -> A}\nWhat is the key?", "R(A, B, C); A, B -> C; C -> A"],
  ["R(id, key, value)\nid, key -> value", "R(id, key, value); id, key -> value"],
  ["R(a, b, c)\na -> b. b -> c.", "R(a, b, c); a -> b; b -> c"],
])("reads %j", (text, reading) => {
  expect(parseTyped(text).reading.join("; ")).toBe(reading);
});

test.each([
  ["R(A, B)\n\nA -> X", /^Line 3: “X” is not among/],
  ["A -> B\nB C", /^Line 2: “B C” has no arrow/],
  ["A ->", /^Line 1: .*nothing on its right/],
  ["A <- B", /^Line 1: .*points left/],
  ["A -> B, C, D -> E", /^Line 1: .*where one rule ends/],
  ["R(A, A)", /twice/],
  ["", /no relation and no rule/],
])("refuses %j, and says why", (text, message) => {
  expect(() => parseTyped(text)).toThrow(message);
});

test.each(["A,B; B,C", "AB, BC", "R1(A, B), R2(B, C)", "{A,B} {B,C}", "a b\nb c;"])(
  "reads the split %j",
  (text) => {
    expect(parseSplit(text, ["A", "B", "C"]).map(String)).toEqual(["A,B", "B,C"]);
  },
);

test("any rules, in any mix of notations, read back as they were meant", () => {
  const problems = fc
    .constantFrom(
      [..."ABCDE"],
      ["order_no", "sku", "Town", "größe", "x1"],
      ["pet no", "vet", "day"],
    )
    .chain((attributes) => {
      const side = fc.shuffledSubarray(attributes, { minLength: 1 });
      return fc.record({
        attributes: fc.constant(attributes),
        rules: fc.array(fc.record({ from: side, to: side }, { noNullPrototype: true }), {
          maxLength: 5,
        }),
        arrow: fc.constantFrom("->", " -> ", " → ", "-->", " => ", " \\to ", " –> "),
        comma: fc.constantFrom(",", ", ", " , ", ...(attributes[0] === "A" ? ["", " "] : [])),
        brackets: fc.constantFrom("", "{}", "()"),
        between: fc.constantFrom("\n", "; ", "\r\n• ", ",\n", "\n\n2) "),
      });
    });
  fc.assert(
    fc.property(problems, ({ attributes, rules, arrow, comma, brackets, between }) => {
      const side = (names: string[]) => brackets.charAt(0) + names.join(comma) + brackets.charAt(1);
      const written = rules.map(({ from, to }) => side(from) + arrow + side(to)).join(between);
      const typed = parseTyped(`R(${attributes.join(", ")})\n${written}`);
      expect(typed).toMatchObject({ attributes, dependencies: rules });
      expect(parseTyped(typed.reading.join("\n")).dependencies).toEqual(rules);
    }),
    { seed: 3, numRuns: 1_000 },
  );
});

test("any text is read over its own attributes, or refused with a message", () => {
  const pieces = fc.constantFrom(
    ...'A B AB id R F -> ->> <-> , ; ( ) { } [ = : ? . " \\ and \n'.split(" "),
    " ",
  );
  const texts = fc.array(
    fc.oneof({ arbitrary: pieces, weight: 12 }, fc.string({ unit: "binary", maxLength: 2 })),
    { maxLength: 14 },
  );
  fc.assert(
    fc.property(texts, (parts) => {
      try {
        const { attributes, dependencies } = parseTyped(parts.join(""));
        expect(new Set(attributes).size).toBe(attributes.length);
        expect(attributes).toEqual(
          expect.arrayContaining(dependencies.flatMap(({ from, to }) => [...from, ...to])),
        );
        expect(dependencies.filter(({ to }) => to.length === 0)).toEqual([]);
      } catch (error) {
        if (!(error instanceof AnalysisError)) throw error;
        expect(error.message).toMatch(/^Line \d+: |no relation/);
      }
    }),
    { seed: 4, numRuns: 5_000 },
  );
});

test("rules with a million keys are refused", () => {
  const typed = parseTyped(
    Array.from({ length: 20 }, (_, at) => `left${at} <-> right${at}`).join("\n"),
  );
  expect(() => solve(typed.attributes, typed)).toThrow(/more than 1,000 candidate keys/);
});
