import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { LIMITS } from "../../../../src/core/database/limits.ts";
import { loadFile } from "../../../../src/features/sql-files/load.ts";
import { readSqlFiles } from "../../../../src/features/sql-files/read.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();

type Files = Record<string, string | Uint8Array>;

const read = (files: Files) =>
  readSqlFiles(
    Object.entries(files).map(([path, it]) => ({
      path,
      file: async () => new Blob([it as BlobPart]),
    })),
  );
const load = async (files: Files) => loadFile(db, await read(files), () => undefined);
const values = () => db.query("select a from t").rows.flat();

test("migrations load in the order of their numbers, and an error has its file and line", async () => {
  const report = await load({
    "m/10_last/migration.sql": "insert into t values ('b');\nselect nope;",
    "m/2_rows/migration.sql": Buffer.from("insert into t values ('Genève') -- no end", "latin1"),
    "m/2_rows/down.sql": "drop table t",
    "m/1_init/migration.sql": Buffer.from("\uFEFFcreate table t (a text)\r\n", "utf16le"),
    "m/migration_lock.toml": "provider = 1",
  });
  expect(values()).toEqual(["Genève", "b"]);
  expect(report).toMatchObject({
    failed: 1,
    errors: [{ place: "m/10_last/migration.sql, line 2" }],
  });
});

test("what undoes a migration is left out, and repeatable ones go last", async () => {
  const report = await load({
    "R__rows.sql": "insert into t values ('last')",
    "U1__t.sql": "drop table t",
    "V1__t.sql": "-- +goose Down\ndrop table t;\n-- +goose Up\ncreate table t (a text);\nnope",
    "V1.1__row.sql": "-- migrate:up\ninsert into t values ('first');\n-- migrate:down\ntruncate t",
  });
  expect(values()).toEqual(["first", "last"]);
  expect(report).toMatchObject({ failed: 1, errors: [{ place: "V1__t.sql, line 5" }] });
});

test("a schema comes before its data", async () => {
  await load({ "data.sql": "insert into t values (1)", "schema.sql": "create table t (a int)" });
  expect(values()).toEqual(["1"]);
});

test("a Supabase migration gets stand-ins", async () => {
  const report = await load({
    "init.sql": `create table t (a uuid references auth.users);
      create policy own on t to authenticated using (a = auth.uid());
      insert into storage.buckets (id, name) values ('a', 'a');`,
  });
  expect(report).toMatchObject({ failed: 0, notes: [expect.stringContaining("Supabase")] });
});

test("an old dump's settings and strings mean what they did", async () => {
  const report = await load({
    "old.sql": String.raw`-- PostgreSQL database dump
SET client_encoding = 'LATIN1';
SET standard_conforming_strings = off;
SET escape_string_warning = off;
CREATE PROCEDURAL LANGUAGE plpgsql;
CREATE SCHEMA public;
CREATE TABLE t (a text);
INSERT INTO t VALUES ('a\\b'), ('é');`,
  });
  expect(report.errors).toEqual([]);
  expect(values()).toEqual(["a\\b", "é"]);
});

test.each<[Files, RegExp]>([
  [{ "a.dump": "PGDMP\x01\x0e" }, /pg_restore/],
  [{ "a.sql.gz": gzipSync("select 1") }, /compressed/],
  [{ "a.png": Uint8Array.of(0x89, 0x50, 0, 0, 1, 2, 3, 4) }, /not a text file/],
  [{ "a.sql": "\n" }, /empty/],
  [{ "a.txt": "", "b.txt": "" }, /no .sql file/],
  [{ "a.sql": new Uint8Array(LIMITS.fileBytes + 1) }, /limit is 50 MB/],
])("a file that cannot be opened says why: %#", async (files, message) => {
  await expect(read(files)).rejects.toThrow(message);
});
