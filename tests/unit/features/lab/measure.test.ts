import { expect, test } from "vitest";
import { readLab } from "../../../../src/build/labs.ts";
import { disproveLab } from "../../../../src/features/lab/claims.ts";
import type { LabOutcome } from "../../../../src/features/lab/lab.ts";
import { measure } from "../../../../src/features/lab/measure.ts";
import { openPostgres } from "../../support/postgres.ts";
import { type Files, scratch } from "../../support/scratch.ts";

const db = await openPostgres();

function yaml(claims: string): string {
  return `{ title: T, unit: votes, read: R, write: W, designs: [
    { id: counted, name: Counted, about: A },
    { id: stored, name: Stored, about: A, claims: { ${claims} } } ] }`;
}

const FILES = {
  "lab.yaml": yaml("stale: true, readsLessThan: [counted], largerThan: [counted]"),
  "generate.sql": `create table votes (id int primary key);
    insert into votes select generate_series(1, {{rows}})`,
  "read.sql": "select count(*) from votes",
  "write.sql": "insert into votes values ({{rows}} + {{n}})",
  "stored/build.sql": "create materialized view tally as select count(*) as total from votes",
  "stored/read.sql": "select total from tally",
  "stored/refresh.sql": "refresh materialized view tally",
};

async function run(files: Files = {}, repeats = 0) {
  const { lab, claims } = await readLab(scratch({ ...FILES, ...files }));
  const done: number[] = [];
  const outcome = await measure(
    { db, tell: (progress) => done.push(progress.done) },
    { ...lab, rows: 1000, interval: 10, repeats },
  );
  return { outcome, done, untrue: disproveLab(lab.designs, claims, outcome) };
}

function stored(outcome: LabOutcome) {
  if ("failure" in outcome) throw new Error(outcome.failure.error.message);
  return outcome.findings[1]!;
}

test("a design that waits for its refresh is stale, and shows the rows", async () => {
  const { outcome, untrue } = await run();
  expect(untrue).toEqual([]);
  expect(stored(outcome).agreement).toMatchObject({
    state: "stale",
    expected: { rows: [["1005"]] },
    actual: { rows: [["1000"]] },
  });
  expect(stored(outcome).plans.read[0]!.root).toMatchObject({
    label: "Seq Scan on tally",
    rows: 1,
  });
});

test.each([
  ["drifts", { "stored/refresh.sql": undefined }],
  ["differs", { "stored/read.sql": "select total + 1 from tally" }],
  ["same", { "stored/read.sql": undefined }],
])("rows are judged: %s", async (state, files) => {
  expect(stored((await run(files)).outcome).agreement.state).toBe(state);
});

test("every repeat is timed from the same rows, with progress", async () => {
  // Write 2 is in several batches, so its key would clash if a batch were kept.
  const { outcome, done } = await run({}, 2);
  const { read, write } = stored(outcome).times;
  expect([read.length, write.length]).toEqual([2, 2]);
  expect(done).toEqual(Array.from({ length: 12 }, (_, step) => step / 12));
});

test("the refresh runs inside the timed batch", async () => {
  const refresh = "refresh materialized view tally; select 1 / (total < 1010)::int from tally";
  const files = { "stored/refresh.sql": refresh };
  expect((await run(files)).untrue).toEqual([]);
  expect((await run(files, 1)).outcome).toMatchObject({ failure: { part: "refresh" } });
});

test.each([
  ["read", "select totl from tally", /totl/],
  ["read", "select 1; select 2", /exactly one query/],
  ["read", "with gone as (delete from votes returning id) table gone", /read-only/],
  ["write", "delete from votes; commit", /begins and ends the transactions/],
  ["indexes", "create index on votes (nothing)", /nothing/],
])("an error names its design and part: %s, %s", async (part, sql, message) => {
  const { outcome } = await run({ [`stored/${part}.sql`]: sql });
  expect(outcome).toMatchObject({
    failure: { design: 1, part, error: { message: expect.stringMatching(message) } },
  });
});

test("claims that are not true are reported", async () => {
  const claims = "smallerThan: [counted, nobody], readPlan: { has: Index Scan }";
  expect((await run({ "lab.yaml": yaml(claims) })).untrue).toEqual([
    expect.stringContaining('are judged "stale"'),
    expect.stringContaining("should have `Index Scan`"),
    expect.stringContaining("`smallerThan: counted` is not true"),
    expect.stringContaining("not a design"),
  ]);
});

test.each([
  [{ "stored/reed.sql": "" }, /stray file/],
  [{ "write.sql": undefined }, /write.sql: the file is missing/],
  [{ "lab.yaml": yaml("faster: true") }, /faster/],
])("a malformed folder is refused: %j", async (files, message) => {
  await expect(run(files)).rejects.toThrow(message);
});
