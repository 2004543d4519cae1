import { describe, expect, test } from "vitest";
import { chase } from "../../../../src/core/theory/chase.ts";
import { minimalCover } from "../../../../src/core/theory/cover.ts";
import { decompose } from "../../../../src/core/theory/decomposition.ts";
import { formatDependency } from "../../../../src/core/theory/dependency.ts";
import { candidateKeys } from "../../../../src/core/theory/keys.ts";
import { normalForm } from "../../../../src/core/theory/normal-form.ts";
import { preservation } from "../../../../src/core/theory/preservation.ts";
import { project } from "../../../../src/core/theory/projection.ts";
import { refute, refuteMultivalued } from "../../../../src/core/theory/refute.ts";
import { synthesize } from "../../../../src/core/theory/synthesis.ts";
import { rulesFrom, tablesFrom } from "./generate.ts";
import { spelled } from "./oracle.ts";

describe("an invoice sheet", () => {
  const attributes = ["invoice", "sku", "quantity", "email", "name", "product"];
  const dependencies = [
    { from: ["invoice"], to: ["email"] },
    { from: ["email"], to: ["name"] },
    { from: ["sku"], to: ["product"] },
    { from: ["sku", "invoice"], to: ["quantity"] },
  ];

  test("lists each attribute under the lowest form that it breaks", () => {
    expect(normalForm(attributes, { dependencies })).toEqual({
      form: "1NF",
      keys: [["invoice", "sku"]],
      violations: [
        { breaks: "2NF", from: ["invoice"], to: ["email", "name"] },
        { breaks: "2NF", from: ["sku"], to: ["product"] },
      ],
    });
  });

  test("keeps a dependency that runs through a column which the table lacks", () => {
    expect(project(dependencies, ["invoice", "name"]).dependencies).toEqual([
      { from: ["invoice"], to: ["name"] },
    ]);
  });

  test("becomes the same four tables by synthesis and by decomposition", () => {
    const expected = spelled([
      ["invoice", "email"],
      ["email", "name"],
      ["sku", "product"],
      ["invoice", "sku", "quantity"],
    ]);
    expect(spelled(synthesize(attributes, dependencies).tables)).toEqual(expected);
    expect(spelled(decompose(attributes, { dependencies }).tables)).toEqual(expected);
  });
});

describe("pupils, subjects, and tutors who each teach one subject", () => {
  const dependencies = rulesFrom("PS>T T>S");

  test("are in 3NF only", () => {
    expect(normalForm([..."PST"], { dependencies })).toEqual({
      form: "3NF",
      keys: tablesFrom("PS PT"),
      violations: [{ breaks: "BCNF", from: ["T"], to: ["S"] }],
    });
  });

  test("lose a dependency in BCNF", () => {
    const { tables } = decompose([..."PST"], { dependencies });
    expect(spelled(tables)).toEqual(["PT", "ST"]);
    expect(preservation(dependencies, tables).lost).toEqual(rulesFrom("PS>T"));
  });

  test("join back wrongly on the subject", () => {
    expect(chase([..."PST"], tablesFrom("PS ST"), { dependencies })).toMatchObject({
      lossless: false,
      tableau: [
        [0, 0, 1],
        [2, 0, 0],
      ],
    });
  });
});

describe("a guide's languages and routes", () => {
  const rules = { dependencies: [], multivalued: rulesFrom("G>R") };

  test("break 4NF together, even beside other attributes", () => {
    const violations = [{ breaks: "4NF", from: ["G"], to: ["R"] }];
    expect(normalForm([..."GLR"], rules)).toMatchObject({ form: "BCNF", violations });
    expect(normalForm([..."GLRX"], rules)).toMatchObject({ form: "BCNF", violations });
  });

  test("split without loss only because they are independent", () => {
    const { tables } = decompose([..."GLR"], rules, "4NF");
    expect(spelled(tables)).toEqual(["GL", "GR"]);
    expect(chase([..."GLR"], tables, rules).lossless).toBe(true);
    expect(chase([..."GLR"], tables, { dependencies: [] }).lossless).toBe(false);
  });

  test("need a row for every combination", () => {
    const rows = [
      ["Ines", "French", "coast"],
      ["Ines", "Greek", "hills"],
    ];
    expect(refuteMultivalued([..."GLR"], rows, rules.multivalued[0]!)).toEqual({
      rows: [0, 1],
      missing: ["Ines", "Greek", "coast"],
    });
  });
});

test("a transitive dependency names the nearest determinant", () => {
  expect(normalForm([..."ABCD"], { dependencies: rulesFrom("A>B B>CD C>D") }).violations).toEqual([
    { breaks: "3NF", from: ["B"], to: ["C"] },
    { breaks: "3NF", from: ["C"], to: ["D"] },
  ]);
});

test("4NF is claimed only when the multivalued rules are known", () => {
  const dependencies = rulesFrom("A>B");
  expect(normalForm([..."AB"], { dependencies }).form).toBe("BCNF");
  expect(normalForm([..."AB"], { dependencies, multivalued: [] }).form).toBe("4NF");
});

test("a cover records what it shrank and what it dropped", () => {
  const { dependencies, steps } = minimalCover(rulesFrom("A>BC B>C AB>D"));
  expect(dependencies.map((rule) => formatDependency(rule))).toEqual([
    "A -> B",
    "B -> C",
    "A -> D",
  ]);
  expect(steps.slice(1)).toMatchObject([
    { kind: "shrink", extraneous: ["B"] },
    { kind: "drop", dependency: { from: ["A"], to: ["C"] } },
  ]);
});

test("a wide table is solved without visiting its subsets", () => {
  const attributes = Array.from({ length: 60 }, (_, index) => `c${index}`);
  const ring = Array.from({ length: 12 }, (_, index) => ({
    from: [`c${index * 5}`],
    to: [...attributes.slice(index * 5 + 1, index * 5 + 5), `c${((index + 1) * 5) % 60}`],
  }));
  expect(candidateKeys(attributes, ring).keys).toEqual(ring.map(({ from }) => from));
  expect(candidateKeys(attributes.slice(0, 30), ring).keys).toHaveLength(6);
  const multivalued = [{ from: ["c0"], to: ["tag"] }];
  expect(normalForm(["c0", "tag", "owner"], { dependencies: ring, multivalued }).form).toBe("BCNF");
});

test("a long chain is split into its links", () => {
  const attributes = Array.from({ length: 80 }, (_, index) => `c${index}`);
  const dependencies = attributes.slice(1).map((to, at) => ({ from: [`c${at}`], to: [to] }));
  expect(spelled(decompose(attributes, { dependencies }).tables)).toEqual(
    spelled(dependencies.map(({ from, to }) => [...from, ...to])),
  );
});

test("a list is found among many rules that have nothing to do with it", () => {
  const dependencies = Array.from({ length: 60 }, (_, at) => ({
    from: [`k${at}`],
    to: [`v${at}`],
  }));
  const attributes = [
    "course",
    "book",
    ...dependencies.flatMap(({ from, to }) => [...from, ...to]),
  ];
  const list = { from: ["course"], to: ["book"] };
  const { violations } = normalForm(attributes, { dependencies, multivalued: [list] });
  expect(violations.slice(dependencies.length)).toEqual([{ breaks: "4NF", ...list }]);
});

test("a NULL on the left refutes nothing, and an unknown column is an error", () => {
  const rows = [
    [null, "x"],
    [null, "y"],
    ["1", "x"],
    ["1", null],
  ];
  expect(refute([..."AB"], rows, { from: ["A"], to: ["B"] })).toEqual([2, 3]);
  expect(() => refute([..."AB"], rows, { from: ["A"], to: ["Z"] })).toThrow('no column "Z"');
});
