import { describe, expect, test } from "vitest";
import { boot } from "../../../../src/core/database/postgres.ts";
import { runScript } from "../../../../src/core/database/script.ts";
import { loadSnapshot } from "../../../../src/core/database/snapshot.ts";
import { exchange } from "../../../../src/core/database/wire.ts";
import { openPostgres } from "../../support/postgres.ts";

const LOAD_LIBRARY = "select to_tsvector('english', 'running')";
const GROW_HEAP = "select length(repeat(repeat('x', 100000), 2000))";

const db = await openPostgres();

/** All that a script could leave behind, and proof that the database still works. */
function state() {
  const queries = [
    "select current_user, session_user, current_schemas(true), current_setting('app.note', true)",
    "select name, setting from pg_settings order by 1",
    "select rolname from pg_roles order by 1",
    "select datname from pg_database order by 1",
    "select count(*) from pg_class union all select count(*) from pg_proc",
    "select gid from pg_prepared_xacts",
    "select name from pg_prepared_statements",
    "select objid from pg_locks where locktype = 'advisory'",
    "select pg_read_file('postgresql.auto.conf')",
    "select pg_ls_dir('/tmp') union all select pg_ls_dir('.') order by 1",
    "create table t (id serial primary key); insert into t default values returning id, tableoid",
    "do $$ begin drop table t; end $$",
  ];
  return { transaction: db.transaction, answers: queries.map((sql) => db.query(sql).rows) };
}

await db.reset();
const clean = state();

describe("reset gives a clean database after", () => {
  test.each([
    ["tables and rows", "create table t as select generate_series(1, 50000) a; checkpoint"],
    ["session state", "create temp table t (); prepare p as select 1; select pg_advisory_lock(7)"],
    ["an open transaction", "begin; create table t ()"],
    ["roles", "create role guest; set session authorization guest"],
    ["settings", "set search_path = x; set app.note = 'a'; set default_transaction_read_only = on"],
    ["ALTER SYSTEM", "alter system set datestyle = 'German'; select pg_reload_conf(); select 1"],
    ["a prepared transaction", "begin; create table t (); prepare transaction 'left'"],
    ["a written file", "copy (select 1) to '/tmp/left.txt'"],
    ["a dropped schema", "drop schema public; drop extension plpgsql"],
    ["a rewritten catalog", "vacuum full pg_class"],
    ["a wrecked catalog", "delete from pg_proc; delete from pg_class"],
    ["a loaded library", LOAD_LIBRARY],
    ["a grown heap", GROW_HEAP],
  ])("%s", async (_, script) => {
    await db.reset();
    expect(runScript(db, script).failure).toBeUndefined();
    await db.reset();
    expect(state()).toEqual(clean);
  });
});

test("a library works again after a reset", async () => {
  for (let round = 0; round < 2; round += 1) {
    await db.reset();
    expect(db.query(LOAD_LIBRARY).rows).toEqual([["'run':1"]]);
  }
});

test("random values differ from one reset to the next", async () => {
  const draw = async () => {
    await db.reset();
    return db.query("select random(), gen_random_uuid()").rows[0]!;
  };
  const [first, second] = [await draw(), await draw()];
  expect(second[0]).not.toBe(first[0]);
  expect(second[1]).not.toBe(first[1]);
});

test.each([
  ["a loaded library", LOAD_LIBRARY],
  ["a grown heap", GROW_HEAP],
])("an image restores ordinary work, and declines after %s", async (_, sql) => {
  const { pglite, image } = await boot({ snapshot: await loadSnapshot() });
  exchange(pglite, "create table t ()");
  expect(image.restore()).toBe(true);
  expect(exchange(pglite, "create table t ()").error).toBeUndefined();

  exchange(pglite, sql);
  expect(image.restore()).toBe(false);
  expect(exchange(pglite, "table t").error).toBeUndefined();
});
