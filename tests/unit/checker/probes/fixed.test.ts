import { expect, test } from "vitest";
import { messageOf } from "../../../../src/checker/finding.ts";
import type { Exercise } from "../../../../src/core/exercises/exercise.ts";
import { parseDefinition } from "../../../../src/core/exercises/schema.ts";
import { check, errorsIn } from "../harness.ts";

const SETUP = `create table stock (id int primary key, item text, price numeric(6,2), sold boolean);
  insert into stock select n, 'item ' || n, n / 2.0, n = 2 from generate_series(1, 900) n;
  analyze stock;`;

function probing(...probes: object[]): Exercise {
  const yaml = JSON.stringify({
    title: "Stock",
    probes: probes.map((it) => ({ goal: "It works", ...it })),
  });
  const texts = { task: "", starter: "", solution: "", setup: SETUP };
  return { id: "stock", ...texts, ...parseDefinition(yaml, "exercise.yaml") };
}

const NEGATIVE = { run: "insert into stock values (0, 'x', -1)", fails: "23514" };
const FIRST_TWO = "select id from stock where id < 3";
const PLAN = {
  run: "select * from stock where item = 'item 7'",
  plan: { has: "Index Scan | Bitmap Heap Scan", lacks: "Seq Scan" },
};

/** What is probed, the probe, an answer that meets it, one that does not, and what that is told. */
const CASES: [string, object, string, string, string][] = [
  [
    "run",
    { run: "select note from stock" },
    "alter table stock add note text",
    "",
    "This should work",
  ],
  ["fails", NEGATIVE, "alter table stock add check (price > 0)", "", "should refuse this"],
  [
    "the SQLSTATE",
    NEGATIVE,
    "alter table stock add check (price > 0)",
    "alter table stock alter sold set not null",
    "for another reason",
  ],
  [
    "a class of SQLSTATE, and a deferred constraint",
    { run: "insert into stock values (0, 'item 1')", fails: "23" },
    "alter table stock add unique (item) deferrable initially deferred",
    "create index on stock (item)",
    "should refuse this",
  ],
  [
    "given",
    {
      given: "insert into stock (id) values (0)",
      run: "select sold from stock where id = 0",
      rows: [["false"]],
    },
    "alter table stock alter sold set default false",
    "",
    "should return “false”, and returns NULL",
  ],
  [
    "rows",
    { run: "{{answer}}", rows: [["1.0", "true"]] },
    "select price, sold from stock where id = 2;",
    "select price from stock where id = 2",
    "should return 2 columns",
  ],
  [
    "repeats",
    { run: "{{answer}}", sameAs: FIRST_TWO },
    "values (2), (1)",
    "values (1), (2), (2)",
    "repeats some of them",
  ],
  [
    "ordered",
    { run: "{{answer}}", sameAs: FIRST_TWO, ordered: true },
    "values (1), (2)",
    "values (2), (1)",
    "wrong order",
  ],
  [
    "the last query",
    { run: "select count(*) from ({{answer}}) q", rows: ["2"] },
    `select 1; ${FIRST_TWO} -- both\n;`,
    "drop table stock",
    "there is none",
  ],
  [
    "plan",
    PLAN,
    "create index on stock (item)",
    "create index on stock (price)",
    "still has `Seq Scan`",
  ],
  [
    "a plan under default settings",
    PLAN,
    "create index on stock (item)",
    "set enable_seqscan = off",
    "still has `Seq Scan`",
  ],
];

test.for(CASES)("probes %s", async ([, probe, right, wrong, told]) => {
  const exercise = probing(probe);
  expect(await check(exercise, right)).toMatchObject({ passed: true, goals: [{ state: "met" }] });
  const verdict = await check(exercise, wrong);
  expect(verdict.goals).toEqual([{ label: "It works", state: "unmet" }]);
  expect(errorsIn(verdict).map(messageOf)).toEqual([expect.stringContaining(told)]);
});

test("one probe leaves nothing behind for the next", async () => {
  const exercise = probing(
    { run: "delete from stock" },
    { run: "select count(*) from stock", rows: ["900"] },
  );
  expect((await check(exercise, "")).passed).toBe(true);
});

test("a failed probe shows what was tried, and the exercise's advice", async () => {
  const [finding] = errorsIn(await check(probing({ ...NEGATIVE, advice: "Add a CHECK." }), ""));
  expect(finding).toMatchObject({
    rule: "failed-probe",
    nextStep: "Add a CHECK.",
    evidence: [{ kind: "sql", sql: `${NEGATIVE.run};` }],
  });
});
