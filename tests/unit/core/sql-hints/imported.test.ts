import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { jobs } from "../../../../src/worker/jobs.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();
const run = (sql: string) => jobs.run({ db, tell: () => undefined }, { setup: "", sql });

test.each([
  [/MySQL/, readFileSync("tests/fixtures/scripts/mysqldump.sql", "utf8")],
  [/`auth` is part of Supabase/, "create table t (id uuid primary key references auth.users)"],
  [
    /no sequence `t_id_seq`/,
    "create table t (id int not null default nextval('t_id_seq'::regclass))",
  ],
  [/extension `citext`/, "create table t (email citext)"],
  [/extension `uuid-ossp`/, "create table t (id uuid default uuid_generate_v4())"],
  [/double quotes/, "create extension uuid-ossp"],
  [/`btree_gist`/, "create table t (a int, b daterange, exclude using gist (a with =, b with &&))"],
])("the hint %s has a fix that works", async (cause, script) => {
  const { hint } = await run(script);
  expect(hint?.cause).toMatch(cause);
  expect((await run(hint!.corrected!)).failure).toBeUndefined();
});

test.each(["create extension postgis", "create table t (place geography)"])(
  "%s names an extension that is not here, and offers no fix",
  async (script) => {
    const { hint } = await run(script);
    expect(hint?.cause).toMatch(/`postgis`.*not available/);
    expect(hint?.corrected).toBeUndefined();
  },
);
