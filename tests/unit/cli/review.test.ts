import { basename } from "node:path";
import { expect, test } from "vitest";
import { readScripts } from "../../../src/cli/review/files.ts";
import { type Policy, verdictOn } from "../../../src/cli/review/verdict.ts";
import { context, reviewOf } from "../features/review/harness.ts";
import { reviewScripts } from "../../../src/worker/review-scripts.ts";
import { nflab } from "../support/node.ts";
import { scratch } from "../support/scratch.ts";

const SOUND = "create table kilns (id int primary key);";

test("a folder of migrations, as people save them, is reviewed as one database", () => {
  const cwd = scratch({
    "db/2_first.up.sql": `create database shop;\n${SOUND} create table "Brände" (n int)`,
    "db/2_first.down.sql": "drop table kilns",
    "db/10_second.up.sql": Buffer.from(
      '\ufeffalter table "Brände"\r\n  add kiln_id int;',
      "utf16le",
    ),
  });
  const { stdout, stderr, status } = nflab(cwd, "review", "db");
  expect(stdout).toContain("error[no-primary-key] Tables with no primary key (1)");
  expect(stdout).toContain("- `Brände.kiln_id` seems to refer to `kilns`");
  expect(stdout).toMatch(
    /^Skipped `CREATE DATABASE`.*\nFAIL db\. Reviewed 2 tables: 2 findings\.\n$/m,
  );
  expect(stderr).toContain("left out 1 file");
  expect(status).toBe(1);
});

test("--each --json gives an object for each argument, even after one that cannot be used", () => {
  const cwd = scratch({
    "a.sql": `${SOUND} alter table kilns add price real; create table notes (n int)`,
    "b.sql": `select 1;\ncreat table t (n int);\n${SOUND}`,
  });
  const args = ["gone.sql", "a.sql", "b.sql", "--each", "--json", "--ignore", "no-primary-key"];
  const { stdout, stderr, status } = nflab(cwd, "review", ...args);
  expect(JSON.parse(stdout)).toMatchObject([
    { files: ["gone.sql"], passed: false, error: expect.stringContaining("no such file") },
    {
      passed: true,
      tables: 2,
      ignored: 1,
      findings: [{ rule: "money-as-float", severity: "advice", table: "kilns" }],
    },
    { passed: false, tables: 1, failed: 1, errors: [{ file: "b.sql", place: { line: 2 } }] },
  ]);
  expect(stderr).toContain("b.sql:2:1: syntax error");
  expect(status).toBe(2);
});

const GUESS = "create table t (id int primary key, price real)";
const KEYLESS = "create table a (n int); create table b (n int)";

test.each<[string, Policy, number, number]>([
  [GUESS, {}, 0, 0],
  [GUESS, { strict: true }, 0, 1],
  [KEYLESS, { ignore: [{ rule: "no-primary-key", table: "a" }] }, 0, 1],
  [KEYLESS, { ignore: [{ rule: "no-primary-key" }] }, 0, 0],
  [SOUND, {}, 1, 2],
  [SOUND, { ignore: [{ rule: "sql-error" }] }, 1, 0],
  ["select 1", {}, 0, 2],
])("%s with %j and %i failed statements has the status %i", async (sql, policy, failed, status) => {
  const loaded = { review: await reviewOf(sql), scripts: [], errors: [], failed };
  expect(verdictOn(loaded, policy).status).toBe(status);
});

test("an unfinished statement does not spoil the next file", async () => {
  const scripts = ["select 'open", SOUND];
  expect(await reviewScripts(context, { scripts })).toMatchObject({
    errors: [{ script: 0 }],
    review: { tables: 1 },
  });
});

test("the parts of migrations that undo them are left out, and repeatable ones go last", async () => {
  const folder = scratch({
    "R__views.sql": "",
    "U1__kilns.sql": "drop table kilns",
    "V1__kilns.sql": `-- +goose Down\ndrop table kilns;\n-- +goose Up\n${SOUND}`,
    "V1.1__more.sql": "-- migrate:up\nselect 1;\n-- migrate:down\nselect 2;",
  });
  const { scripts } = await readScripts([folder]);
  expect(scripts.map(({ file, text }) => [basename(file), text])).toEqual([
    ["V1__kilns.sql", `\n\n-- +goose Up\n${SOUND}`],
    ["V1.1__more.sql", "-- migrate:up\nselect 1;\n\n"],
    ["R__views.sql", ""],
  ]);
});

test("a pg_dump archive is named as one", async () => {
  const folder = scratch({ "shop.sql": "PGDMP\x01\x0e\0\x04" });
  await expect(readScripts([folder])).rejects.toThrow("pg_restore");
});
