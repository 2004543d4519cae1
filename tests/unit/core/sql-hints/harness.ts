import { expect, test } from "vitest";
import { runScript } from "../../../../src/core/database/script.ts";
import { explainError } from "../../../../src/core/sql-hints/explain.ts";
import { openPostgres } from "../../support/postgres.ts";

const SETUP = `
  create table author (id int primary key, name text not null, born date);
  insert into author values (1, 'Ada', '1815-12-10'), (2, 'Bea', null);
  create table sheet (title text, author_id int, shelf text);
  insert into sheet values ('Notes', 1, 'A'), ('Letters', 1, 'B'), ('Poems', 2, null)`;

export const db = await openPostgres();

export async function run(script: string) {
  await db.reset();
  db.query(SETUP);
  return runScript(db, script);
}

/** Runs more SQL on the database as the last script left it. */
export function carryOn(script: string) {
  return runScript(db, script);
}

export async function hintFor(script: string) {
  const { failure } = await run(script);
  if (!failure) throw new Error(`Postgres accepted: ${script}`);
  return explainError(db, { script, failure });
}

/** In a case's script, `⟦a⇒b⟧` is `a` as it was typed, and `b` once it is put right. */
const CHANGE = /⟦(.*?)⇒(.*?)⟧/gs;

/** The hint names the cause and makes exactly the changes shown, after which the script runs. */
export function mends(cases: [cause: string, script: string][]) {
  test.each(cases)("%s: %j", async (cause, script) => {
    const hint = await hintFor(script.replace(CHANGE, "$1"));
    const corrected = script.replace(CHANGE, "$2");
    expect(hint?.cause).toContain(cause);
    expect(hint?.corrected).toBe(corrected);
    expect((await run(corrected)).failure).toBeUndefined();
  });
}

/** The hint names the cause and leaves the change to the learner. SQL that it suggests is run. */
export function advises(cases: [cause: string, suggestion: string, script: string][]) {
  test.each(cases)("%s: %s", async (cause, suggestion, script) => {
    const hint = await hintFor(script.replace(CHANGE, "$1"));
    expect(hint?.cause).toContain(cause);
    expect(hint?.fix).toContain(suggestion);
    expect(hint?.corrected).toBeUndefined();
    const followed = script.replace(CHANGE, "$2");
    if (suggestion.startsWith("`")) expect(followed).toContain(suggestion.slice(1, -1));
    expect((await run(followed)).failure).toBeUndefined();
  });
}
