import { expect, test } from "vitest";
import { EXTENSIONS } from "../../../../src/core/database/extension-names.ts";
import { loadScript, runScript } from "../../../../src/core/database/script.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();
const value = (sql: string) => db.query(sql).rows[0]![0];

test("every extension that is offered can be created, works, and is gone after a reset", async () => {
  const script = EXTENSIONS.map((name) => `create extension if not exists "${name}" cascade;`);
  expect((await loadScript(db, script.join("\n"))).failure).toBeUndefined();
  for (const truth of [
    "'Ines'::citext = 'INES'",
    "similarity('kiln', 'kilns') > 0.5",
    "crypt('a', hash) = hash and length(digest('a', 'sha256')) = 32 from (select crypt('a', gen_salt('bf'))) t (hash)",
    "uuid_generate_v4() <> uuid_generate_v1()",
    "'a=>1'::hstore -> 'a' = '1'",
    "'a.b.c'::ltree <@ 'a.b'",
    "unaccent('Genève') = 'Geneve'",
    "'[0,3]'::vector <-> '[4,0]' = 5",
    "levenshtein('kiln', 'kin') = 1",
    "earth_distance(ll_to_earth(0, 0), ll_to_earth(0, 1)) > 1e5",
  ]) {
    expect(value(`select ${truth}`), truth).toBe("t");
  }
  const overlap = `create table t (a int, b int4range, exclude using gist (a with =, b with &&));
    insert into t values (1, '[1,3)'), (1, '[2,4)')`;
  expect(runScript(db, overlap).failure?.code).toBe("23P01");

  await db.reset();
  expect(value("select string_agg(name, ',') from pg_available_extensions")).toBe("plpgsql");
  db.query("do $$ begin create extension citext; end $$");
  expect(value("select 'a'::citext = 'A'")).toBe("t");
});

test("one that is not here is named, with those that are", () => {
  expect(runScript(db, "create extension postgis").failure).toMatchObject({
    message: 'extension "postgis" is not available',
    hint: expect.stringContaining("citext"),
  });
});
