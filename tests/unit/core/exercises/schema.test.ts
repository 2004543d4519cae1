import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ExerciseError } from "../../../../src/core/exercises/exercise.ts";
import { openExercise, readExercise } from "../../../../src/core/exercises/folder.ts";
import { parseDefinition } from "../../../../src/core/exercises/schema.ts";
import { LOANS, LOANS_FILES } from "../../support/loans.ts";
import { scratch, under } from "../../support/scratch.ts";

const HEAD = "title: T\ntarget: 3NF\nfacts: select * from t;\n";
const PROBE = "title: T\nprobes:\n  - goal: G\n";

const parse = (yaml: string) => parseDefinition(yaml, "exercise.yaml");

test("rules are read into their sides", () => {
  const rules = 'dependencies:\n  - a, "B c"->d\nmultivalued:\n  - a ->> d, e\nhints:\n';
  expect(parse(HEAD + rules)).toMatchObject({
    hints: [],
    design: {
      facts: "select * from t",
      dependencies: [{ from: ["a", "B c"], to: ["d"] }],
      multivalued: [{ from: ["a"], to: ["d", "e"] }],
    },
  });
});

test("numbers in a probe stay as they were written", () => {
  const yaml = `${PROBE}    run: x\n    ordered: true\n    rows: [[8.50, 00123, true, null]]\n`;
  expect(parse(yaml).probes).toMatchObject([
    { ordered: true, rows: [["8.50", "00123", "true", null]] },
  ]);
});

test.each([
  [
    "an inline list",
    `${HEAD}dependencies: [a, b -> c]`,
    /:4: dependencies.0: "a" is not a rule.*commas/,
  ],
  ["an unknown key", `${HEAD}hint: x`, /unknown key "hint". The keys are .*hints/],
  [
    "an unknown key in a probe",
    `${PROBE}    run: x\n    fail: 23`,
    /probes.0: unknown key "fail".*fails/,
  ],
  ["the wrong arrow", `${HEAD}dependencies:\n  - a ->> b`, /:5: .*Write "a, b -> c"/],
  ["a rule that is not in a list", `${HEAD}dependencies: a -> b`, /dependencies: write a list/],
  ["a reference of two columns", `${HEAD}references:\n  - a, b -> c`, /one attribute on each side/],
  ["an unknown target", HEAD.replace("3NF", "5NF"), /:2: target: .*BCNF/],
  ["a target with no facts", "title: T\ntarget: 3NF", /`target` and `facts` together/],
  ["rules with no target", `${PROBE}    run: x\nderived: [a]`, /need `target` and `facts`/],
  ["no title", HEAD.replace("title: T\n", ""), /title: it is missing/],
  ["a colon in a hint", `${HEAD}hints:\n  - Look: here`, /:5: hints.0: put this text in quotes/],
  ["a hint that starts with a star", `${HEAD}hints:\n  - "a"\n  - *this`, /Put text in quotes/],
  ["a key given twice", `${HEAD}title: U`, /:4: .*unique/],
  ["a no-break space", HEAD.replace("target: ", "target:\u00a0"), /:2: .*no-break space/],
  ["an empty file", "", /"key: value"/],
  ["a probe with nothing to run", PROBE, /either `run` or `write`/],
  ["two expectations", `${PROBE}    run: x\n    fails: 23\n    sameAs: y`, /at most one of/],
  ["a bad SQLSTATE", `${PROBE}    run: x\n    fails: 235`, /SQLSTATE/],
])("%s is an error that names the file and the fix", (_, yaml, message) => {
  expect(() => parse(yaml)).toThrow(ExerciseError);
  expect(() => parse(yaml)).toThrow(/^exercise\.yaml/);
  expect(() => parse(yaml)).toThrow(message);
});

test("every example in the reference is valid", () => {
  const page = readFileSync(new URL("../../../../docs/exercises.md", import.meta.url), "utf8");
  const examples = [...page.matchAll(/```yaml\n(title:[^]*?)```/g)].map(([, yaml]) => parse(yaml!));
  expect(examples.length).toBeGreaterThan(0);
});

test("a folder reads the same however its files were saved", async () => {
  const parent = scratch(
    under("loans", {
      "exercise.yaml": Buffer.from(
        LOANS_FILES["exercise.yaml"].replaceAll("\n", "\r\n"),
        "utf16le",
      ),
      "setup.sql": Buffer.from(LOANS.setup, "latin1"),
      "solution.sql": `\uFEFF${LOANS.solution}`,
    }),
  );
  expect(await openExercise(join(parent, "loans"))).toEqual({
    exercise: LOANS,
    assumed: [{ file: join(parent, "loans", "setup.sql"), encoding: "windows-1252" }],
  });
});

test("a missing file is named", async () => {
  const folder = scratch({ ...LOANS_FILES, "setup.sql": undefined });
  await expect(readExercise(folder)).rejects.toThrow(
    `${join(folder, "setup.sql")}: the file is missing`,
  );
});
