import { prepare } from "../checker/answer.ts";
import { tupleOf } from "../checker/facts.ts";
import type { Connection } from "../core/database/connection.ts";
import { type Breach, findBreaches } from "../core/exercises/breaches.ts";
import { type Exercise, ExerciseError } from "../core/exercises/exercise.ts";
import { runSetupByLine } from "../core/exercises/setup.ts";

/** Runs an exercise's setup, and finds the rules that its own data breaks. */
export async function audit(
  { db }: { db: Connection },
  { exercise }: { exercise: Exercise },
): Promise<Breach[]> {
  await db.reset();
  runSetupByLine(db, exercise.setup);
  if (db.transaction === "open") {
    throw new ExerciseError("setup.sql: it leaves a transaction open. End it with COMMIT.");
  }

  const facts = await prepare(db, exercise);
  if (!facts) return [];
  const rows = facts.rows.map((fact) => tupleOf(fact, facts.names));
  return findBreaches(facts.goal, { columns: facts.names, rows });
}
