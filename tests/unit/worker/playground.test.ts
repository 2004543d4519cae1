import { beforeEach, expect, test } from "vitest";
import type { JobContext } from "../../../src/worker/jobs.ts";
import { playgroundJobs } from "../../../src/worker/playground.ts";
import { openPostgres } from "../support/postgres.ts";

const db = await openPostgres();
let log: string[] = [];
const context: JobContext = {
  db,
  tell: (progress) => progress.kind === "logged" && log.push(progress.sql),
  previousJob: "play",
};

const SETUP = `create table t (id serial primary key, n int unique deferrable initially deferred,
  check (n > 0))`;
const add = (n: number) => `insert into t (n) values (${n});`;
const BAD = add(-1);

async function play(...scripts: string[]) {
  for (const sql of scripts) await playgroundJobs.play(context, { sql });
}

/** The rows, and the id that the next one would get. */
function state() {
  return [
    db.query("select * from t order by id").rows,
    db.query("select nextval('t_id_seq')").rows,
  ];
}

beforeEach(async () => {
  log = [];
  await playgroundJobs.rebuild(context, { log });
  await play(SETUP);
});

test.each<[string, string[]]>([
  ["a failed insert", [add(1), BAD, add(2)]],
  ["a failed first insert", [BAD]],
  ["a rollback", [`begin; ${add(1)} rollback; ${add(2)}`]],
  ["COMMIT of a failed transaction", [`begin; ${add(1)} ${BAD}`, "commit", add(2)]],
  ["COMMIT AND CHAIN of one", [`begin; ${add(1)} ${BAD}`, `commit and chain; ${add(2)} end`]],
  ["a COMMIT that fails", [`begin; ${add(1)} ${add(1)} commit`, add(2)]],
  ["a savepoint", [`begin; ${add(1)} savepoint s; ${BAD}`, `rollback to s; ${add(2)} commit`]],
  ["a select that takes an id", ["select nextval('t_id_seq')", add(1)]],
  ["a select that writes", ["with x as (insert into t values (7, 7) returning id) table x"]],
  [
    "a select that writes in a transaction",
    [`begin; ${add(1)} with x as (update t set n = 5 returning id) table x; commit`],
  ],
  ["EXPLAIN ANALYZE", [add(1), "explain analyze delete from t"]],
  ["a DO block", ["do $$ begin insert into t values (7, 7); end $$"]],
  [
    "a setting",
    [
      "select set_config('my.n', '4', false)",
      "insert into t values (7, current_setting('my.n')::int)",
    ],
  ],
])("the log makes the same database after %s", async (_, scripts) => {
  await play(...scripts);
  const before = state();
  const rebuilt = await playgroundJobs.rebuild(context, { log });
  expect(rebuilt).toMatchObject({ failures: [], rolledBack: false });
  expect(state()).toEqual(before);
});

test("reads that changed nothing are not logged", async () => {
  const reads = `select pg_sleep(0.01); table t; show all; (select 1); explain delete from t;
    select count(*) from generate_series(1, 1000); do $$ begin perform 1; end $$;`;
  await play(add(1), reads, `begin; ${add(2)} ${reads} commit`);
  expect(log.map((sql) => sql.split(" ")[0])).toEqual(
    "create insert begin insert commit".split(" "),
  );
});

test("a row of typos adds at most one entry", async () => {
  await play(add(1), "selec", "selec", "selec");
  expect(log).toHaveLength(3);
});

test("a transaction left open is rolled back by a rebuild", async () => {
  await play(`begin; ${add(1)}`);
  expect(await playgroundJobs.rebuild(context, { log })).toMatchObject({ rolledBack: true });
  expect(state()[0]).toEqual([]);
});

test("nothing runs on a database that another job has used", async () => {
  expect(
    await playgroundJobs.play({ ...context, previousJob: "run" }, { sql: add(1) }),
  ).toBeUndefined();
  expect(state()[0]).toEqual([]);
});
