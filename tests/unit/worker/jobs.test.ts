import { expect, test } from "vitest";
import { jobs } from "../../../src/worker/jobs.ts";
import { LOANS } from "../support/loans.ts";
import { openPostgres } from "../support/postgres.ts";

const context = { db: await openPostgres(), tell: () => undefined };

test("a Check that fails reports the hint that a Run would", async () => {
  const sql = "select * from loans_bok";
  const { hint } = await jobs.run(context, { setup: LOANS.setup, sql });
  expect(hint?.fix).toBe("Write `loans_book`.");
  expect(await jobs.check(context, { exercise: LOANS, sql })).toMatchObject({
    verdict: { findings: [{ hint }, { rule: "missing-attribute" }] },
    report: { hint, tables: [{ name: "loans_book" }] },
  });
});

test("a grade carries the notices that say something, with their lines", async () => {
  const sql =
    "drop table if exists t; create table t ();\ncreate view v as table t;\ndrop table t cascade";
  const { notices } = await jobs.grade(context, { exercise: LOANS, sql });
  expect(notices).toEqual([{ line: 3, text: "NOTICE: drop cascades to view v" }]);
});
