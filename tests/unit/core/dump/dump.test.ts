import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { rolledBack } from "../../../../src/core/database/connection.ts";
import { loadScript } from "../../../../src/core/database/script.ts";
import { dumpDatabase } from "../../../../src/core/dump/dump.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();

async function dumpOf(script: string) {
  expect((await loadScript(db, script)).failure).toBeUndefined();
  return rolledBack(db, () => dumpDatabase(db));
}

test("a download loads here again, whatever the session's role and settings were", async () => {
  const studio = readFileSync("tests/fixtures/scripts/studio.sql", "utf8");
  const { sql, omitted } = await dumpOf(`${studio}; set datestyle = german; set role visitor`);
  expect(omitted).toEqual([]);
  expect(db.query("select current_user").rows).toEqual([["visitor"]]);
  const again = await dumpOf(sql);
  expect(again.sql.split("\n").sort()).toEqual(sql.split("\n").sort());
  expect(db.query('select "select" from potter where id < 6').rows.flat()).toEqual([
    "a\ttab",
    "two\nlines\r\n\\.\nand more",
    "back\\slash \\N",
    null,
    "",
  ]);
});

test("what it cannot write is named", async () => {
  const { omitted } = await dumpOf(`create temp table scratch (id serial primary key);
    create operator === (function = int4eq, leftarg = int, rightarg = int)`);
  expect(omitted.join()).toMatch(/^table .*scratch,operator public.===/);
});
