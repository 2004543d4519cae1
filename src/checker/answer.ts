import { type Connection, SqlError, attempt } from "../core/database/connection.ts";
import { type ScriptObserver, type ScriptRun, runScript } from "../core/database/script.ts";
import type { Exercise } from "../core/exercises/exercise.ts";
import { runSetup } from "../core/exercises/setup.ts";
import type { Facts } from "./facts.ts";
import { readFacts } from "./read-facts.ts";

/** Makes a clean database that holds what an answer starts from, and reads the facts first. */
export async function prepare(db: Connection, exercise: Exercise): Promise<Facts | undefined> {
  await db.reset();
  runSetup(db, exercise.setup);
  const facts = exercise.design && readFacts(db, exercise, exercise.design);
  if (exercise.brief) await db.reset();
  return facts;
}

export interface AnswerRun extends ScriptRun {
  leftOpen: boolean;
}

/** Runs an answer to its end, past any statement that fails, and commits what it leaves open. */
export function runAnswer(db: Connection, answer: string, observer?: ScriptObserver): AnswerRun {
  const run = runScript(db, answer, observer, { keepGoing: true });
  const statement = run.results.at(-1)?.statement;
  if (!statement || db.transaction === "idle") return { ...run, leftOpen: false };
  // A deferred constraint speaks only now.
  const commit = attempt(db, "commit");
  if (!(commit instanceof SqlError)) return { ...run, leftOpen: true };
  const failure = { ...commit.fields, statement, start: statement.start, end: statement.end };
  observer?.failed?.(failure);
  const failures = [...run.failures, { ...failure, statement: { ...statement, sql: "commit" } }];
  return { ...run, failure: run.failure ?? failure, failures, leftOpen: true };
}

/** The answer's role and settings must not colour what is read next. */
export function resetSession(db: Connection): void {
  db.query("set session authorization postgres; reset role; reset all");
}
