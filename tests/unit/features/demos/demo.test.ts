import { expect, test } from "vitest";
import { parseYaml } from "../../../../src/core/exercises/schema.ts";
import { asWritten, disproveDemo, playDemo } from "../../../../src/features/demos/demo.ts";
import { demoFormat } from "../../../../src/features/demos/format.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();

async function disprove(...steps: string[]): Promise<string[]> {
  const yaml = `title: T
watch: [{ title: notes, sql: table notes, alarm: false }]
steps:\n${steps.map((step) => `  - { say: S, ${step} }`).join("\n")}`;
  const setup = "create table notes (id int primary key); insert into notes values (1), (2)";
  const demo = { ...parseYaml(demoFormat, yaml, "demo.yaml"), setup };
  return disproveDemo(demo, await playDemo(db, asWritten(demo)));
}

test("steps share one session, with its transaction, role and files", async () => {
  const problems = await disprove(
    `sql: "copy notes to '/tmp/notes.csv'", expect: { count: 2 }`,
    "sql: begin; drop table notes, watched: { notes: { fails: 42P01 } }",
    "sql: select 1, expect: { rows: [[1]] }",
    "sql: rollback; delete from notes, watched: { notes: { rows: [] } }",
    `sql: "copy notes from '/tmp/notes.csv'", watched: { notes: { rows: [2, 1] } }`,
    "sql: explain table notes, expect: { plan: { has: Seq Scan, lacks: Index Scan } }",
    "sql: create role guest; set role guest",
    "sql: table notes, expect: { fails: 42501 }",
  );
  expect(problems).toEqual([]);
});

test.each([
  ["sql: table notes, expect: { count: 3 }", "should be 3, and is 2"],
  ["sql: table notes, expect: { rows: [1] }", 'returns [["1"],["2"]]'],
  ["sql: table notes, expect: { fails: 23505 }", "and succeeds"],
  ["sql: table nots, expect: { fails: 23505 }", "fails with 42P01"],
  ["sql: table nots, watched: { notes: { count: 2 } }", "fails with 42P01"],
  ["sql: explain table notes, expect: { plan: { lacks: Seq Scan } }", "still has `Seq Scan`"],
  ["sql: table notes, expect: { plan: { lacks: Seq Scan } }", "needs an EXPLAIN"],
  ["sql: delete from notes, watched: { notes: { count: 2 } }", 'the watch "notes"'],
  ["sql: select 1, watched: { nots: { count: 2 } }", "no watch with that title"],
])("a false claim is found: %s", async (step, message) => {
  expect(await disprove(step)).toEqual([expect.stringContaining(message)]);
});

test("a demonstration that claims nothing is refused", async () => {
  await expect(disprove("sql: select 1")).rejects.toThrow("nothing here is proved");
});
