import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { DEMOS } from "../../../src/build/demonstrations.ts";
import { LABS } from "../../../src/build/labs.ts";
import { exerciseOf } from "../../../src/features/classroom/exercise-form.ts";
import { folderZip } from "../../../src/features/classroom/folder-zip.ts";
import { toOwn } from "../../../src/features/classroom/own-exercise.ts";
import { verifyExercise } from "../../../src/cli/verify/exercise.ts";
import { verifyLesson } from "../../../src/cli/verify/lesson.ts";
import type { Problem } from "../../../src/cli/verify/problem.ts";
import { checkStandard } from "../../../src/cli/verify/standard.ts";
import { EXAMPLE } from "../../../src/components/teach/example-form.ts";
import { nodeEngine } from "../../../src/worker/node.ts";
import { readExercise } from "../../../src/core/exercises/folder.ts";
import { LOANS, LOANS_FILES, UNSPLIT } from "../support/loans.ts";
import { type Files, scratch, under } from "../support/scratch.ts";

const runner = { engine: nodeEngine(), timeMs: 60_000 };
afterAll(() => runner.engine.close());

/** Each problem as text, with paths that start inside the folder. */
function texts(problems: Problem[], folder: string): string[] {
  return problems.map(({ file, message, detail }) =>
    [file, message, detail].filter(Boolean).join(": ").replaceAll(`${folder}/`, ""),
  );
}

describe("an exercise", () => {
  async function problemsWith(changes: Files) {
    const folder = scratch({ ...LOANS_FILES, ...changes });
    return texts(await verifyExercise(runner, folder), folder);
  }

  test("that is sound has no problems", async () => {
    const problems = await problemsWith({
      "right/same.sql": Buffer.from(LOANS.solution, "utf16le"),
      "wrong/unsplit.sql": `\uFEFF-- expect: lossy-join | transitive-dependency\r\n${UNSPLIT}`,
      ".DS_Store": "",
    });
    expect(problems).toEqual([]);
  });

  test("made from the instructor's form, as it opens, has none either", async () => {
    const own = toOwn(exerciseOf(EXAMPLE));
    const folder = scratch(unzipSync(folderZip(own)));
    expect(await verifyExercise(runner, join(folder, own.id))).toEqual([]);
  });

  const yaml = LOANS_FILES["exercise.yaml"];
  test.each<[string, Files, RegExp]>([
    [
      "data that breaks a rule",
      { "setup.sql": `${LOANS.setup} insert into loans_book values (505, 'Ivo', 'Bern');` },
      /^setup.sql: .*"member -> city"[^]*503 .*Genève\n.*505 .*Bern$/,
    ],
    ["an error in its setup", { "setup.sql": "select 1;\nselect nope" }, /^setup.sql:2: .*"nope"/],
    [
      "a bad row in the CSV that its setup loads",
      { "setup.sql": "create table t (a int);\n\\copy t from t.csv csv", "t.csv": "1\nx\n" },
      /^t.csv:2: .*"x", in the column a/,
    ],
    ["a setup left uncommitted", { "setup.sql": `begin; ${LOANS.setup}` }, /^setup.sql: .*COMMIT/],
    [
      "an unknown attribute",
      { "exercise.yaml": `${yaml}  - member -> town` },
      /^exercise.yaml: "town".*member, city/,
    ],
    [
      "an unknown key",
      { "exercise.yaml": `${yaml}level: 2` },
      /^exercise.yaml: unknown key "level"/,
    ],
    ["no solution", { "solution.sql": undefined }, /^solution.sql: the file is missing/],
    ["a starter that passes", { "starter.sql": LOANS.solution }, /^starter.sql: .*already passes/],
    [
      "probes that the empty script meets",
      { "exercise.yaml": "title: T\nprobes:\n  - { goal: G, run: select 1 }" },
      /^starter.sql: .*empty script/,
    ],
    [
      "a failing solution",
      { "solution.sql": UNSPLIT },
      /^solution.sql: .*should pass.*not in 3NF.*transitive-dependency/s,
    ],
    ["a failing right answer", { "right/a.sql": UNSPLIT }, /^right\/a.sql: .*should pass/],
    [
      "a passing wrong answer",
      { "wrong/a.sql": `-- expect: lost-data\n${LOANS.solution}` },
      /^wrong\/a.sql: .*and passes/,
    ],
    [
      "a wrong answer that fails for another reason",
      { "wrong/a.sql": `-- expect: lost-data\n${UNSPLIT}` },
      /^wrong\/a.sql: .*lost-data, and fails with transitive-dependency/,
    ],
    [
      "an unlabelled wrong answer",
      { "wrong/a.sql": UNSPLIT },
      /^wrong\/a.sql: .*"-- expect: rule-id"/,
    ],
    [
      "an unknown label",
      { "wrong/a.sql": "-- expect: lossy" },
      /^wrong\/a.sql: "lossy" is not a rule/,
    ],
    ...[
      ["also: lost-data", /should also fail with lost-data/],
      ["never: transitive-dependency", /should never fail with transitive-dependency/],
      ["names: Oslo | Lima", /should name "Oslo" or "Lima"/],
      ["blameless: members, loans_book", /no headline should name loans_book/],
      ["unsaid: REPEATS", /no finding should say "REPEATS"/],
    ].map(([line, problem]): [string, Files, RegExp] => [
      `the untrue label "${line}"`,
      { "wrong/a.sql": `-- expect: transitive-dependency\n-- ${line}\n${UNSPLIT}` },
      problem as RegExp,
    ]),
    [
      "a solution that numbers the rows anew",
      { "solution.sql": LOANS.solution.replace("select loan_no,", "select 505 - loan_no,") },
      /^solution.sql: [^]*"surrogates: \[loan_no\]"/,
    ],
    [
      "a solution that inserts no rows",
      { "solution.sql": LOANS.solution.slice(0, LOANS.solution.indexOf("insert")) },
      /^solution.sql: [^]*"rows: optional"/,
    ],
    [
      "a solution that relies on an unlisted rule",
      { "exercise.yaml": yaml.replace("member -> city", "loan_no -> city") },
      /^solution.sql: [^]*add "member -> city" to "dependencies"/,
    ],
    [
      "identical facts, and no word on repeats",
      {
        "setup.sql": `${LOANS.setup} insert into loans_book values (504, 'Ann', 'Zürich');`,
        "solution.sql": LOANS.solution.replace("select loan_no", "select distinct loan_no"),
      },
      /^exercise.yaml: .*"repeats: keep"/,
    ],
    ["a stray file", { "soluton.sql": "" }, /^soluton.sql: .*stray/],
    ["a stray file among its answers", { "right/notes.txt": "" }, /^right\/notes.txt: .*stray/],
  ])("with %s has that one problem", async (_, changes, problem) => {
    expect(await problemsWith(changes)).toEqual([expect.stringMatching(problem)]);
  });

  test("that is built in is held to the course's standard", () => {
    const bare = { ...LOANS, hints: ["One"], solution: "select '-- not a comment'" };
    const lacking = checkStandard("", bare, { right: [], wrong: ["a"], strays: [] });
    expect(lacking.map(({ file }) => file)).toEqual([
      "task.md",
      "exercise.yaml",
      "solution.sql",
      "right",
      "wrong",
    ]);
    const full = { ...LOANS, task: "Do", hints: ["One", "Two"], solution: "-- Why" };
    expect(checkStandard("", full, { right: ["a"], wrong: ["a", "b"], strays: [] })).toEqual([]);
  });
});

describe("a lesson", () => {
  const demo = basename(readdirSync(DEMOS)[0]!, ".yaml");
  const fence = (sql: string) => `\`\`\`sql\n${sql}\n\`\`\``;
  const query = (attributes: string, sql: string) =>
    `<Query ${attributes}>\n\n${fence(sql)}\n\n</Query>`;

  /** The body starts on line 5. */
  async function problemsIn(body: string, timeMs = runner.timeMs) {
    const folder = scratch({
      "a.mdx": `---\ntitle: A\n---\n\n${body}\n`,
      ...under("loans", LOANS_FILES),
    });
    const library = (id: string) => readExercise(join(folder, id));
    return texts(await verifyLesson({ ...runner, timeMs }, join(folder, "a.mdx"), library), folder);
  }

  test("whose blocks do what they claim has no problems", async () => {
    const blocks = [
      query("", "select 1 < 2"),
      query('exercise="loans"', "table loans_book"),
      query('exercise="loans" solved fails="23503"', "delete from members"),
      "```text\nnot SQL\n```",
      '<Exercise id="loans" />',
      `<Demo id="${demo}" />`,
      `<Lab id="${readdirSync(LABS)[0]}" />`,
    ];
    expect(await problemsIn(blocks.join("\n\n"))).toEqual([]);
  });

  test.each([
    ["a bare fence", fence("select 1"), /^a.mdx:5: nothing runs/],
    ["a bare fence in a list", "- item\n\n  ~~~SQL\n  select 1\n  ~~~", /^a.mdx:7: nothing runs/],
    ["a failing block", query("", "select 1;\nselect nope"), /^a.mdx:9: it fails with 42703/],
    ["a block that should fail", query('fails="23505"', "select 1"), /^a.mdx:8: .*and succeeds/],
    ["the wrong failure", query('fails="23505"', "select 1 / 0"), /22012.*should fail with 23505/],
    ["a block that needs the solution", query('exercise="loans"', "table members"), /42P01/],
    ["an unknown exercise in a block", query('exercise="lones"', "select 1"), /"lones" is not/],
    ["an unknown exercise to do", '<Exercise id="lones" />', /^a.mdx: "lones" is not/],
    [
      "a mistyped demo",
      `<Demo id="${demo}x" />`,
      `a.mdx:5: .*missing. The nearest id is "${demo}"`,
    ],
    ["a demo taken for a timeline", `<Timeline id="${demo}" />`, /^a.mdx:5: .*timelines.*missing/],
    ["an unknown lab", '<Lab id="nope" />', /^a.mdx:5: .*labs.nope, which is missing/],
    ["a lab with no id", "<Lab />", /^a.mdx:5: <Lab> needs id=/],
    ["an unknown attribute", query('exercice="loans"', "select 1"), /^a.mdx:5: .*takes only/],
    ["an empty Query", "<Query />", /^a.mdx:5: .*one sql fence/],
    ["an unclosed tag", "<Query>", /^a.mdx:5: this is not valid MDX/],
  ])("with %s has that one problem", async (_, body, problem) => {
    expect(await problemsIn(body)).toEqual([expect.stringMatching(problem)]);
  });

  test("with a block that hangs says so", async () => {
    const problems = await problemsIn(query("", "do $$ begin loop end loop; end $$"), 200);
    expect(problems).toEqual([expect.stringMatching(/^a.mdx:8: this statement did not finish/)]);
  });
});
