import { beforeEach, describe, expect, test } from "vitest";
import { runScript } from "../../../../src/core/database/script.ts";
import { describeSkips } from "../../../../src/core/database/skips.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();
beforeEach(() => db.reset());

const value = (sql: string) => db.query(sql).rows[0]![0];
const ids = () => value("select string_agg(id::text, ',' order by id) from t");
const TABLE = "create table t (id int primary key, note text);\n";

function loads(script: string) {
  const run = runScript(db, script);
  expect(run.failure).toBeUndefined();
  return run;
}

describe("what has no meaning here", () => {
  test.each([
    "create database shop;",
    "CREATE DATABASE IF NOT EXISTS `shop` DEFAULT CHARACTER SET utf8;",
    "drop database if exists shop with (force);",
    "\\c shop\n",
    "\\c shop;",
    '\\connect "my shop" someone\n',
    "use shop;",
    "USE shop\n",
    "alter database shop owner to nobody;",
    "grant connect on database shop to postgres;",
    "alter table t owner to nobody;",
    'grant select on t to "No Body";',
    "revoke all on t from nobody cascade;",
    "grant nobody to postgres;",
    "alter default privileges for role nobody grant select on tables to postgres;",
    "set session authorization 'nobody';",
    "\\d t\n",
    "\\dt+\n",
    "\\l\n",
    "\\echo it's done; really\n",
    "\\copy t to 'out.csv' csv\n",
  ])("%j is skipped, inside a transaction too", (line) => {
    const { skipped } = loads(`begin; ${TABLE}${line}insert into t values (1); commit`);
    expect(skipped).toHaveLength(1);
    expect(ids()).toBe("1");
  });

  test("the part of a statement that can work still runs", () => {
    loads(`${TABLE} create role clerk; grant select on t to ann, clerk, bob;
      alter table t add extra int, owner to ann;
      create schema a authorization ann; create schema authorization bob`);
    expect(value("select has_table_privilege('clerk', 't', 'select')")).toBe("t");
    expect(value("select count(extra) from t")).toBe("0");
    expect(value("select 'a'::regnamespace || ' ' || 'bob'::regnamespace")).toBe("a bob");
  });

  test.each([
    ["grant select on missing to postgres", "42P01"],
    ["set role nobody", "22023"],
    ["create database shop\ncreate table u (a int)", "42601"],
    ["\\i other.sql", "0A000"],
    ["\\copy t from 'rows.csv' csv", "0A000"],
    ["\\nonsense", "42601"],
  ])("%j is still an error", (line, code) => {
    expect(runScript(db, TABLE + line).failure?.code).toBe(code);
  });

  test("a grant's real error spoils its transaction", () => {
    runScript(db, "begin; grant select on missing to postgres");
    expect(db.transaction).toBe("failed");
  });

  test("one line says what was skipped", () => {
    const { skipped } = loads(`create database a;\n\\c a\n${TABLE}\\dt
      alter table t owner to ann; grant all on t to ann, bob`);
    expect(describeSkips(skipped)).toBe(
      "Skipped `CREATE DATABASE` and `\\c` (there is only one database here); " +
        "owners and grants for `ann` and `bob` (no such roles here); psql's `\\dt`.",
    );
  });
});

describe("psql's commands", () => {
  test("variables, \\gset, \\gexec, \\if and \\q", () => {
    loads(String.raw`${TABLE}\set name 'it''s'
      \set table t
      select 1 as id \gset
      insert into :"table" values (:id::int, :'name');
      select format('insert into t values (%s)', n) from generate_series(2, 3) n \gexec
      \if :{?missing}
        insert into t values (4);
      \else
        insert into t values (5);
      \endif
      \q
      insert into t values (6);`);
    expect(ids()).toBe("1,2,3,5");
    expect(value("select max(note) from t")).toBe("it's");
  });
});

describe("COPY FROM STDIN", () => {
  test.each([
    ["text", "COPY t (id, note) FROM stdin;\n1\tit's; a\\tb\n2\t\\N\n\\.\n"],
    ["text with CRLF", "copy t from stdin;\r\n1\tit's; a\\tb\r\n2\t\\N\r\n\\.\r\n"],
    ["CSV", 'copy t from stdin (format csv, header);\nid,note\n1,"it\'s; a\tb"\n2,\n\\.\n'],
    ["psql's form", "\\copy t from stdin csv encoding 'latin1'\n1,it's; a\tb\n2,\n\\.\n"],
  ])("reads %s", (_, copy) => {
    const { results } = loads(`${TABLE}${copy}table t`);
    expect(results.at(-1)!.rows).toEqual([
      ["1", "it's; a\tb"],
      ["2", null],
    ]);
  });

  test("a bad row is marked, and the rows are never read as SQL", () => {
    const script = `${TABLE}copy t from stdin;\n1\ta\nx\tb\n3\tc\n\\.
      copy missing from stdin;\ndrop table t;\n\\.\ninsert into t values (9)`;
    const { failures } = runScript(db, script, undefined, { keepGoing: true });
    expect(failures.map(({ code }) => code)).toEqual(["22P02", "42P01"]);
    expect(script.slice(failures[0]!.start, failures[0]!.end)).toBe("x\tb");
    expect(ids()).toBe("9");
  });
});

describe("going on past errors", () => {
  test.each([
    ["with no transaction", "1; BAD; 2", "1,2"],
    ["in a transaction", "begin; 1; BAD; 2; BAD; commit", "1,2"],
    ["before a rollback", "1; begin; 2; BAD; rollback; 3", "1,3"],
    [
      "among savepoints",
      "begin; 1; savepoint s; 2; BAD; 3; rollback to s; 4; release s; end",
      "1,4",
    ],
    ["after a wrong savepoint", "begin; 1; rollback to nowhere; 2; commit", "1,2"],
    ["across a chain", "begin; 1; commit and chain; BAD; 2; rollback", "1"],
    [
      "at an isolation level",
      "begin; set transaction isolation level serializable; BAD; 1; end",
      "1",
    ],
    ["set too late", "begin; 1; set transaction isolation level serializable; 2; end", "1,2"],
  ])("%s", (_, plan, kept) => {
    const script = plan.replace(/\d/g, "insert into t values ($&)").replaceAll("BAD", "select 1/0");
    const states: string[] = [];
    const failed = () => void states.push(db.transaction);
    const run = runScript(db, TABLE + script, { failed }, { keepGoing: true });
    expect(run.failures).toHaveLength(plan.match(/BAD/g)?.length ?? 1);
    expect(run.failure).toBe(run.failures[0]);
    expect(states).toHaveLength(run.failures.length);
    expect(states).not.toContain("failed");
    expect(ids()).toBe(kept);
  });

  test("a COMMIT that a deferred constraint refuses ends its transaction", () => {
    const script = `create table t (id int unique deferrable initially deferred);
      begin; insert into t values (1), (1); commit; insert into t values (2)`;
    expect(runScript(db, script, undefined, { keepGoing: true }).failures).toHaveLength(1);
    expect(ids()).toBe("2");
  });
});
