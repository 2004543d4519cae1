import { PGlite } from "@electric-sql/pglite";
import { expect, test } from "vitest";
import { slimBundle } from "../../../../src/build/slim-bundle.ts";
import { attempt } from "../../../../src/core/database/connection.ts";
import { runtimeOf } from "../../../../src/core/database/emscripten.ts";
import { LIMITS } from "../../../../src/core/database/limits.ts";
import { withLimitNamed } from "../../../../src/core/database/memory.ts";
import { boot, startPostgres } from "../../../../src/core/database/postgres.ts";
import { runScript } from "../../../../src/core/database/script.ts";
import { loadSnapshot } from "../../../../src/core/database/snapshot.ts";
import { thaw } from "../../../../src/core/database/thaw.ts";
import { exchange } from "../../../../src/core/database/wire.ts";

const snapshot = await loadSnapshot();
const db = await startPostgres({ snapshot, bundle: await slimBundle() });

test.each([
  ["a wait on its latch", "select pg_sleep(0.01)::text", ""],
  [
    "a checkpoint and a new log",
    "select pg_switch_wal(); checkpoint; create table t (); select 1",
    "1",
  ],
  [
    "time zones",
    "select timestamptz '2026-07-01 12:00Z' at time zone 'Asia/Tokyo'",
    "2026-07-01 21:00:00",
  ],
  ["collations", `select 'a' < 'B' collate "unicode"`, "t"],
  ["stemming", "select to_tsvector('english', 'the running')", "'run':2"],
  ["the information schema", "select count(*) > 0 from information_schema.sql_features", "t"],
  [
    "500 tables in one transaction",
    `do $$ begin for i in 1..500 loop
      execute format('create table t%s (id serial primary key, name text)', i);
    end loop; end $$; select count(*) from pg_tables where schemaname = 'public'`,
    "500",
  ],
])("a Postgres started as a browser starts it has %s", async (_, sql, value) => {
  await db.reset();
  expect(db.query(sql).rows).toEqual([[value]]);
});

test("its clock is the machine's, though the snapshot's stood still", async () => {
  await db.reset();
  const before = Date.now();
  const now = Number(db.query("select extract(epoch from now()) * 1000").rows[0]![0]);
  expect(now).toBeGreaterThanOrEqual(before - 1);
  expect(now).toBeLessThanOrEqual(Date.now() + 1);
});

test("two starts from one snapshot share neither rows nor random values", async () => {
  const draw = "create table t (); select random(), gen_random_uuid()";
  const draws = [];
  for (let start = 0; start < 2; start += 1) {
    draws.push(...(await startPostgres({ snapshot })).query(draw).rows[0]!);
  }
  expect(new Set(draws).size).toBe(4);
});

test("the snapshot suits an engine that numbers its functions differently, as WebKit does", async () => {
  const addOne = (runtime) => runtime.addFunction(() => undefined, "v");
  const renumbered = {
    name: "renumbered",
    setup: async (_, options) => ({
      emscriptenOpts: { ...options, preRun: [...options.preRun, addOne] },
    }),
  };
  const pglite = await PGlite.create({ noInitDb: true, extensions: { renumbered } });
  thaw(runtimeOf(pglite), snapshot);
  const { result } = exchange(pglite, "do $$ begin raise notice 'heard'; end $$");
  expect(result?.notices).toEqual(["NOTICE: heard"]);
});

test("the heap starts within 140 MB, and PL/pgSQL does not cost a restart", async () => {
  const { pglite, image } = await boot({ snapshot });
  expect(exchange(pglite, "do $$ begin perform 1; end $$").error).toBeUndefined();
  expect(pglite.Module.HEAPU8.length).toBeLessThanOrEqual(140e6);
  expect(image.restore()).toBe(true);
});

test("a full heap is an ordinary error that names the limit", async () => {
  await db.reset();
  expect(attempt(db, "select repeat('x', 600000000)")).toMatchObject({
    fields: { code: "53200", hint: expect.stringContaining(`${LIMITS.heapMiB} MiB`) },
  });
  expect(db.query("select 1").rows).toEqual([["1"]]);
});

test("a full disk is too, and what was there before is kept", async () => {
  const { pglite } = await boot({ snapshot });
  exchange(pglite, "create table t as select 'kept' as word");
  const { FS } = pglite.Module;
  FS.writeFile("/tmp/ballast", "");
  FS.truncate("/tmp/ballast", LIMITS.filesMiB * 2 ** 20);
  const fill = "insert into t select 'more' from generate_series(1, 100000)";
  const { error, fatal } = exchange(pglite, fill);
  expect(fatal).toBe(false);
  expect(withLimitNamed(error!).hint).toContain(`${LIMITS.filesMiB} MiB`);
  expect(exchange(pglite, "table t").result?.rows).toEqual([["kept"]]);

  FS.unlink("/tmp/ballast");
  expect(exchange(pglite, fill).error).toBeUndefined();
});

test("past the limit on cells, a script's earlier results keep a row each", async () => {
  await db.reset();
  const wide = `select ${Array(60).fill("n").join()} from generate_series(1, 200) n;`;
  const { results } = runScript(db, wide.repeat(3));
  expect(results.map(({ rows }) => rows.length)).toEqual([1, 133, 200]);
  expect(results.map(({ rowCount }) => rowCount)).toEqual([200, 200, 200]);
});
