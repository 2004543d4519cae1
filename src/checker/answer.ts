import { type Connection, SqlError, attempt } from "../core/database/connection.ts";
import { type ScriptObserver, type ScriptRun, runScript } from "../core/database/script.ts";
import { type Exercise, startingSql } from "../core/exercises/exercise.ts";
import { runSetup } from "../core/exercises/setup.ts";
import { type Facts, readFacts } from "./facts.ts";

/** Makes a clean database that holds what an answer starts from, and reads the facts first. */
export async function prepare(db: Connection, exercise: Exercise): Promise<Facts | undefined> {
  await db.reset();
  runSetup(db, exercise.setup);
  const facts = exercise.design && readFacts(db, exercise.design);
  if (startingSql(exercise) === exercise.setup) return facts;
  await db.reset();
  return facts && { ...facts, setupTables: [] };
}

export interface AnswerRun extends ScriptRun {
  leftOpen: boolean;
}

/** Runs an answer, and commits what it leaves open. */
export function runAnswer(db: Connection, answer: string, observer?: ScriptObserver): AnswerRun {
  const run = runScript(db, answer, observer);
  const statement = run.results.at(-1)?.statement;
  if (run.failure || !statement || db.transaction !== "open") return { ...run, leftOpen: false };
  // A deferred constraint speaks only now.
  const commit = attempt(db, "commit");
  const failure =
    commit instanceof SqlError
      ? { ...commit.fields, statement, start: statement.start, end: statement.end }
      : undefined;
  return { ...run, failure, leftOpen: true };
}

/** The answer's role and settings must not colour what is read next. */
export function resetSession(db: Connection): void {
  db.query("set session authorization postgres; reset role; reset all");
}
