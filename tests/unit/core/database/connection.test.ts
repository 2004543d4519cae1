import { beforeEach, describe, expect, test } from "vitest";
import {
  DatabaseCrash,
  SqlError,
  attempt,
  attemptWrite,
  rolledBack,
} from "../../../../src/core/database/connection.ts";
import { LIMITS } from "../../../../src/core/database/limits.ts";
import { runScript } from "../../../../src/core/database/script.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();
beforeEach(() => db.reset());

const column = (sql: string) => db.query(sql).rows.map(([cell]) => cell);

describe("results", () => {
  test("values are Postgres's own text", () => {
    const { rows } = db.query(`select date '2024-02-29', timestamp '2024-03-31 01:30',
      8.50, 9007199254740993, true, array[1, 2], '', null`);
    expect(rows).toEqual([
      ["2024-02-29", "2024-03-31 01:30:00", "8.50", "9007199254740993", "t", "{1,2}", "", null],
    ]);
  });

  test("two columns may share a name", () => {
    expect(db.query("select 1 as id, 2 as id")).toMatchObject({
      columns: ["id", "id"],
      rows: [["1", "2"]],
    });
  });

  test("text sorts in C order", () => {
    expect(column("select unnest('{b,A,a,B}'::text[]) order by 1")).toEqual(["A", "B", "a", "b"]);
  });

  test("an error keeps its code, detail and constraint", () => {
    db.query("create table t (a int primary key); insert into t values (1)");
    expect(attempt(db, "insert into t values (1)")).toMatchObject({
      fields: { code: "23505", detail: "Key (a)=(1) already exists.", constraint: "t_pkey" },
    });
  });
});

describe("caps", () => {
  test("rows past the cap are only counted", () => {
    const [result] = runScript(db, "select generate_series(1, 5000)").results;
    expect(result!.rows).toHaveLength(LIMITS.resultRows);
    expect(result!.rowCount).toBe(5000);
  });

  test("a long cell is cut, and says how long it was", () => {
    const [result] = runScript(db, "select repeat('x', 50000)").results;
    expect(result!.rows[0]![0]).toBe(
      `${"x".repeat(LIMITS.cellLength)}… (50,000 characters in all)`,
    );
  });

  test("only the last results are kept", () => {
    const total = LIMITS.results + 5;
    const run = runScript(db, Array.from({ length: total }, (_, at) => `select ${at};`).join(""));
    expect(run.succeeded).toBe(total);
    expect(run.results).toHaveLength(LIMITS.results);
    expect(run.results[0]!.rows).toEqual([["5"]]);
  });

  test("notices are capped", () => {
    const run = runScript(
      db,
      "do $$ begin for i in 1..999 loop raise notice '%', i; end loop; end $$",
    );
    expect(run.results[0]!.notices).toHaveLength(LIMITS.resultRows);
  });

  test("a script's size is counted in bytes", () => {
    const run = runScript(db, `select 1; -- ${"é".repeat(LIMITS.scriptBytes / 2)}`);
    expect(run).toMatchObject({ succeeded: 0, failure: { code: "54000" } });
    expect(run.failure!.message).toContain("1 MB");
  });
});

describe("traps", () => {
  test("statement_timeout stops nothing, which is why the engine ends its worker", () => {
    db.query("set statement_timeout = 1");
    expect(column("select count(*) from generate_series(1, 300000)")).toEqual(["300000"]);
  });

  test("COPY FROM STDIN with no input is refused, not waited for", () => {
    db.query("create table t (a int)");
    expect(() => db.query("copy t from stdin")).toThrow("no rows follow it");
    expect(column("select count(*) from t")).toEqual(["0"]);
  });

  test("COPY TO STDOUT gives its rows", () => {
    const run = runScript(db, "copy (select 'from stdin') to stdout");
    expect(run.results[0]!.rows).toEqual([["from stdin\n"]]);
  });

  test.each([
    [
      "function",
      "create function f() returns int language plpgsql as $$ begin return f(); end $$; select f()",
    ],
    [
      "trigger",
      `create table t (a int);
       create function f() returns trigger language plpgsql as $$ begin insert into t values (1); return new; end $$;
       create trigger again after insert on t for each row execute function f();
       insert into t values (1)`,
    ],
  ])("a runaway recursive %s is an ordinary error", (_, script) => {
    expect(runScript(db, script).failure?.code).toBe("54001");
    expect(column("select 1")).toEqual(["1"]);
  });

  test("errors do not use up the stack", () => {
    for (let round = 0; round < 2000; round += 1) attempt(db, "select 1 / 0");
    expect(column("select 1")).toEqual(["1"]);
  });

  test("a late error leaves the earlier statements done, and the later ones not", () => {
    const run = runScript(
      db,
      "create table t (a int); insert into t values (1); select 1 / 0; drop table t",
    );
    expect(run).toMatchObject({ succeeded: 2, failure: { code: "22012" } });
    expect(column("table t")).toEqual(["1"]);
  });

  test("a failed BEGIN block refuses everything until ROLLBACK", () => {
    runScript(db, "begin; create table t (a int); select 1 / 0");
    expect(db.transaction).toBe("failed");
    expect(runScript(db, "select 1").failure?.code).toBe("25P02");
    expect(runScript(db, "rollback; select to_regclass('t')").results[1]!.rows).toEqual([[null]]);
    expect(db.transaction).toBe("idle");
  });

  test("a NUL character is refused, since it would hide the rest of the statement", () => {
    expect(runScript(db, "select 1\0 where false").failure).toMatchObject({
      code: "22021",
      start: 8,
    });
  });

  test("a fatal error is a crash until the next reset", async () => {
    expect(() => runScript(db, "set exit_on_error = on; select 1 / 0")).toThrow(DatabaseCrash);
    expect(() => db.query("select 1")).toThrow(DatabaseCrash);
    await db.reset();
    expect(column("select 1")).toEqual(["1"]);
  });
});

describe("an error's place", () => {
  test.each([
    ["select 1;\n\nselect nope from pg_class", "nope"],
    ["select '😀😀😀😀😀😀'; select '😀𝒳😀😀😀😀', nope, 2", "nope"],
    ["select 1;\r\n/* é */ selct 2", "selct"],
    ["select 1 +", "+"],
    ["select 1; select 1 / 0; select 2", "select 1 / 0"],
    ["select 1; /* left open", "/* left open"],
  ])("in %j is %j", (script, marked) => {
    const { start, end } = runScript(db, script).failure!;
    expect(script.slice(start, end)).toBe(marked);
  });
});

test("a trial write meets deferred constraints, and is undone", () => {
  db.query("create table t (a int unique deferrable initially deferred); insert into t values (1)");
  rolledBack(db, () => {
    expect(attemptWrite(db, "insert into t values (1)")).toBeInstanceOf(SqlError);
    expect(attemptWrite(db, "insert into t values (2)")).toMatchObject({ command: "INSERT 0 1" });
  });
  expect(column("table t")).toEqual(["1"]);
});
