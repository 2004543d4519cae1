import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { readPaths } from "../../../src/cli/review/files.ts";
import { type Loaded, type Policy, verdictOn } from "../../../src/cli/review/verdict.ts";
import { reviewOf } from "../features/review/harness.ts";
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
  const { stdout, status } = nflab(cwd, "review", "db");
  expect(stdout).toContain("error[no-primary-key] Tables with no primary key (1)");
  expect(stdout).toContain("- `Brände.kiln_id` seems to refer to `kilns`");
  expect(stdout).toMatch(
    /^Skipped `CREATE DATABASE`.*\nFAIL db\. Reviewed 2 tables: 2 findings\.\n$/m,
  );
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
    { passed: false, tables: 1, failed: 1, errors: [{ place: "Line 2" }] },
  ]);
  expect(stderr).toContain("b.sql, line 2: syntax error");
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
  const loaded = { review: await reviewOf(sql), failed } as Loaded;
  expect(verdictOn(loaded, policy).status).toBe(status);
});

test("MySQL's foreign keys need no index of their own", async () => {
  const review = await reviewOf(`${SOUND} alter table kilns add twin int references kilns`);
  const statusIf = (isMysql: boolean) => verdictOn({ review, isMysql } as Loaded, {}).status;
  expect([statusIf(false), statusIf(true)]).toEqual([1, 0]);
});

test("files that are named keep their order, and may have any name and code page", async () => {
  const folder = scratch({ "types.pgsql": Buffer.from([0xe8]), "a.sql": SOUND });
  const paths = ["types.pgsql", "a.sql"].map((name) => join(folder, name));
  const { parts, text } = await readPaths(paths, "windows-1250");
  expect(parts.map(({ name }) => basename(name))).toEqual(["types.pgsql", "a.sql"]);
  expect(text).toMatch(/^č/);
});
