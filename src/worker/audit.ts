import { prepare } from "../checker/answer.ts";
import { likelyCauses, warningsOn } from "../checker/author-advice.ts";
import { checkAnswer } from "../checker/check.ts";
import { type Facts, factsOver, tupleOf } from "../checker/facts.ts";
import { type Breach, findBreaches } from "../core/exercises/breaches.ts";
import { type Exercise, ExerciseError } from "../core/exercises/exercise.ts";
import { runSetupByLine } from "../core/exercises/setup.ts";
import { mentionedIn } from "../core/theory/dependency.ts";
import type { JobContext } from "./context.ts";

export interface Audit {
  /** The rules that the exercise's own data breaks. */
  breaches: Breach[];
  /** What its author may not have meant. */
  warnings: string[];
}

/** Runs an exercise's setup, and sets its facts against its rules. */
export async function audit(
  { db }: JobContext,
  { exercise }: { exercise: Exercise },
): Promise<Audit> {
  await db.reset();
  runSetupByLine(db, exercise.setup);
  if (db.transaction === "open") {
    throw new ExerciseError("setup.sql: it leaves a transaction open. End it with COMMIT.");
  }
  const facts = await prepare(db, exercise);
  return { breaches: facts ? breachesIn(facts) : [], warnings: facts ? warningsOn(facts) : [] };
}

/** A rule is about the facts that have all of its attributes. A reference may cross subjects. */
function breachesIn(facts: Facts): Breach[] {
  return findBreaches(facts.goal, (rule) => {
    const rows = rule ? factsOver(facts, mentionedIn([rule])) : facts.rows;
    const columns = facts.names.filter((name) => rows.some((fact) => fact.has(name)));
    return rows.length > 0
      ? { columns, rows: rows.map((fact) => tupleOf(fact, columns)) }
      : { columns: facts.names, rows: [] };
  });
}

/** Why an answer that its author holds to be right may be failing. */
export async function diagnose(
  { db }: JobContext,
  input: { exercise: Exercise; sql: string },
): Promise<string[]> {
  return likelyCauses(input.exercise, await checkAnswer(db, input.exercise, input.sql));
}
