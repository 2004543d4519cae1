import { expect, test } from "vitest";
import { sqlError } from "../../../../src/checker/rules/sql-error.ts";
import { runScript } from "../../../../src/core/database/script.ts";
import { explainError } from "../../../../src/core/sql-hints/explain.ts";
import { carryOn, db, hintFor, run } from "./harness.ts";

const cell = (sql: string) => db.query(sql).rows[0]?.[0];

test("trying repairs leaves rows, tables and sequences as they were", async () => {
  const hint = await hintFor(`create table t (id serial, a text); insert into t (a) values ('a');
    insert into t (a) values ('b') ('c'); drop table sheet; commit; prepare p as select 1`);
  expect(hint?.corrected).toContain("('b'), ('c')");
  expect(db.transaction).toBe("idle");
  expect(cell("select count(*) from t, sheet")).toBe("3");
  expect(cell("select nextval('t_id_seq')")).toBe("2");
  expect(cell("select count(*) from pg_prepared_statements")).toBe("0");
});

test("an open transaction stays open, with its work and its savepoints", async () => {
  await run("");
  const script = "begin; delete from sheet; savepoint s; create table t (); selct * from t; commit";
  let corrected: string | undefined;
  runScript(
    db,
    script,
    {
      failed(failure) {
        corrected = sqlError(db, script, failure).hint?.corrected;
        expect(db.transaction).toBe("open");
        db.query("select from t; rollback to s");
      },
    },
    { keepGoing: true },
  );
  expect(corrected).toBe(script.replace("selct", "select"));
  expect(cell("select count(*) from sheet")).toBe("0");
});

test("a failed transaction gets a proved fix, and stays failed", async () => {
  const hint = await hintFor("begin; create table t (shelf text); select shlf from t, author");
  expect(hint?.corrected).toContain("select shelf from t");
  expect(db.transaction).toBe("failed");
  expect(carryOn("rollback; select from t").failure?.code).toBe("42P01");
});

test("a failed transaction keeps its savepoint", async () => {
  const hint = await hintFor("begin; delete from sheet; savepoint s; selct 1");
  expect(hint?.corrected).toContain("select 1");
  expect(carryOn("rollback to s; select * from sheet").results.at(-1)?.rows).toEqual([]);
});

test.each([
  "selct pg_sleep(1000)",
  "selct count(*) from generate_series(1, 100000000000)",
  "with recursive r as (select 1 union all select 1 from r) selct count(*) from r",
  "create function f() returns int language plpgsql as $$ begin loop end loop; end $$; selct f()",
  "selct 1; do $$ begin loop end loop; end $$",
  "selct pg_terminate_backend(pg_backend_pid())",
])("what might never end is planned, but not run: %s", async (script) => {
  expect((await hintFor(script))?.corrected).toBe(script.replace("selct", "select"));
});

const TRIGGER = (line: string) => `create function guard() returns trigger language plpgsql as $$
begin
  raise notice 'checking %', new.name using detail = 'one row';
  ${line}
  return new;
end $$;
create trigger guard before insert on author for each row execute function guard();
insert into author values (3, 'Cy');`;

test("an error in a trigger has its notices, its function and its line", async () => {
  const script = TRIGGER("insert into author (id) values (1 / 0);");
  const { headline, explanation } = sqlError(db, script, (await run(script)).failure!);
  expect(headline).toBe("Line 4, column 3: A divisor is zero in at least one row.");
  expect(explanation).toContain(
    "inside the function `guard`. It was called while the statement on line 8 ran.",
  );
  expect(explanation).toContain(
    "NOTICE: checking Cy\nDETAIL: one row\nERROR: division by zero\nCONTEXT: ",
  );
  expect(explanation).toContain("PL/pgSQL function guard() line 4 at SQL statement");
});

test("a trigger's own refusal is not called a mistake", async () => {
  const hint = await hintFor(TRIGGER("raise exception 'no' using errcode = '23505';"));
  expect(hint?.cause).toContain("raised on purpose");
});

test("a misspelling in a trigger is repaired in the function", async () => {
  const script = TRIGGER("new.name := upper(new.nmae);");
  expect((await hintFor(script))?.corrected).toBe(script.replace("nmae", "name"));
});

test("a function from an earlier run is named with the line of its body", async () => {
  await run(TRIGGER("perform 1 / (new.id - 4);"));
  const script = "insert into author values (4, 'Di')";
  const hint = explainError(db, { script, failure: carryOn(script).failure! });
  expect(hint?.cause).toContain("the function `guard`, at line 4 of its body");
});

test("CASCADE lists what it dropped", async () => {
  const { results } = await run(`create table t (a int references author);
    create view v as select * from author; drop table author cascade`);
  expect(results.at(-1)?.notices).toEqual([
    "NOTICE: drop cascades to 2 other objects\nDETAIL: drop cascades to constraint t_a_fkey on table t\ndrop cascades to view v",
  ]);
});

test("of very many notices, the first and the last are kept", async () => {
  const { failure } = await run(
    "do $$ begin for i in 1..999 loop raise notice '%', i; end loop; raise 'stop'; end $$",
  );
  const notices = failure?.notices ?? [];
  expect([notices.length, notices[0], notices[100], notices.at(-1)]).toEqual([
    200,
    "NOTICE: 1",
    "… 800 more notices are not shown.",
    "NOTICE: 999",
  ]);
});
