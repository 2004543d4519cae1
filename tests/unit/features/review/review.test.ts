import { expect, test } from "vitest";
import { allExercises } from "../../../../src/build/exercises.ts";
import { prepare } from "../../../../src/checker/answer.ts";
import { readSchema } from "../../../../src/checker/design.ts";
import { attempt } from "../../../../src/core/database/connection.ts";
import { LIMITS } from "../../../../src/core/database/limits.ts";
import { jobs } from "../../../../src/worker/jobs.ts";
import { type Review, describeLeftOut, summarize } from "../../../../src/features/review/review.ts";
import { concernsIn, context, db, reviewOf } from "./harness.ts";

const designs = (await allExercises()).filter(({ design }) => design);

test.each(designs)("the solution of $id is sound", async (exercise) => {
  // Below third normal form, a solution is meant to have copies left in it.
  const isPartWay = ["1NF", "2NF"].includes(exercise.design!.target);
  const allowed = ["unindexed-foreign-keys", ...(isPartWay ? ["copied-data"] : [])];
  await jobs.rebuild(context, { log: [] });
  const { setupTables } = (await prepare(db, exercise))!;
  db.query(exercise.solution);
  // The ugly table may be left beside the design, and is no part of it.
  for (const { sql } of readSchema(db, setupTables).untouched)
    db.query(`drop table ${sql} cascade`);
  const concerns = concernsIn(jobs.review(context) as Review);
  const raised = concerns.filter(({ topic }) => !allowed.includes(topic));
  expect(raised.map(({ headline, explanation }) => `${headline} ${explanation}`)).toEqual([]);
});

test("an open transaction is seen, and carries on", async () => {
  const { tables } = await reviewOf("begin; create table t (a int); savepoint mine");
  expect(tables).toBe(1);
  const after = { ...context, previousJob: "review" };
  const report = await jobs.play(after, { sql: "insert into t values (1); release mine; commit" });
  expect(report).toMatchObject({ succeeded: 3, transaction: "idle" });
});

test("a table that cannot be read without a side effect is reviewed without its rows", async () => {
  const concerns = concernsIn(
    await reviewOf(`create sequence reads; create table t (a int);
    insert into t values (1), (1); alter table t enable row level security;
    create policy counted on t using (nextval('reads') > 0);
    create role guest; grant all on t, reads to guest; set role guest`),
  );
  expect(concerns.map(({ topic }) => topic)).toEqual(["no-primary-key"]);
  expect(db.query("select nextval('reads'), current_user").rows).toEqual([["1", "guest"]]);
});

test("a failed transaction is left failed", async () => {
  await reviewOf("begin");
  attempt(db, "select 1 / 0");
  expect(jobs.review(context)).toBe("unreadable");
  expect(db.transaction).toBe("failed");
});

test("another job's database is neither reviewed nor taken for the playground", async () => {
  await reviewOf("select 1");
  expect(jobs.review({ ...context, previousJob: "demo" })).toBe("absent");
  expect(await jobs.play({ ...context, previousJob: "review" }, { sql: "" })).toBeUndefined();
});

test("only the first rows of a big table are read", async () => {
  const concerns = concernsIn(
    await reviewOf("create table t as select 1 a from generate_series(1, 5000)"),
  );
  const { rows, omitted } = concerns[0]!.evidence;
  expect(rows.length + omitted).toBe(LIMITS.reviewRows);
});

test("findings of one kind form one group, and a framework's tables are left out", async () => {
  const review = await reviewOf(`create table a (price real); create table b (n int);
    create table schema_migrations (version text);
    create schema auth; create table auth.users (raw_user_meta_data jsonb)`);
  expect(review.groups.map(({ rule, concerns }) => [rule, concerns.map((it) => it.table)])).toEqual(
    [
      ["no-primary-key", ["a", "b"]],
      ["money-as-float", ["a"]],
    ],
  );
  expect(summarize(review)).toBe("Reviewed 2 tables: 3 findings of 2 kinds.");
  expect(describeLeftOut(review)).toContain("`schema_migrations` and `auth.users`");
});
