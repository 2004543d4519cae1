import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readExercise } from "../../../../src/core/exercises/folder.ts";
import { runSetup } from "../../../../src/core/exercises/setup.ts";
import { LOANS_FILES } from "../../support/loans.ts";
import { openPostgres } from "../../support/postgres.ts";
import { type Files, scratch, under } from "../../support/scratch.ts";

const db = await openPostgres();
const CSV = 'id,town\n1,"Genève, GE"\n2,"two\nlines"\n';

function folderWith(lines: string, files: Files) {
  const setup = `create table t (id int, town text);\n${lines}`;
  const exercise = under("loans", { ...LOANS_FILES, "setup.sql": setup, ...files });
  return join(scratch({ ...exercise, "outside.csv": CSV }), "loans");
}

async function load(folder: string) {
  const { setup } = await readExercise(folder);
  await db.reset();
  runSetup(db, setup);
  return db.query("select town from t").rows.flat();
}

test.each<[string, Files]>([
  ["\\copy t from 't.csv' with (format csv, header)", { "t.csv": CSV }],
  ["\\COPY t(id, town) FROM './t.csv' DELIMITER ',' CSV HEADER; -- rows", { "t.csv": CSV.trim() }],
  ["\\copy t from data/t.csv csv header\nselect 1", { "data/t.csv": `${CSV}\n\n` }],
  ["copy t\nfrom 't.csv' csv header; select 1", { "t.csv": `\uFEFF${CSV.replace(/\n/g, "\r\n")}` }],
  ["\\copy t from 'my t.csv' csv header", { "my t.csv": Buffer.from(CSV, "latin1") }],
  ["\\copy t from t.csv csv header encoding 'WIN1252'", { "t.csv": Buffer.from(CSV, "latin1") }],
  ["\\copy t from t.csv csv header", { "t.csv": Buffer.from(`\uFEFF${CSV}`, "utf16le") }],
])("%j loads its file", async (line, files) => {
  expect(await load(folderWith(line, files))).toEqual(["Genève, GE", "two\nlines"]);
});

test.each([
  ["\\copy t from none.csv", /setup.sql:2: "none.csv" is missing/],
  ["\\copy t from '../outside.csv' csv", /setup.sql:2: .* is outside/],
  ["\\copy t from 'C:\\Users\\t.csv' csv", /setup.sql:2: .* is outside/],
  ["\\copy t from link.csv csv", /setup.sql:2: .* is outside/],
  ["\\copy t from t.csv csv header\n\\copy t from bad.csv csv", /^bad.csv:2: extra data/],
  ["\\copy t from t.csv csv header\nselect nope", /^setup.sql:3: .*"nope"/],
])("%j is refused with its file and line", async (lines, message) => {
  const folder = folderWith(lines, { "t.csv": CSV, "bad.csv": "1,a\n2,b,c\n" });
  symlinkSync(join(folder, "../outside.csv"), join(folder, "link.csv"));
  await expect(load(folder)).rejects.toThrow(message);
});
