import { prepare } from "../checker/answer.ts";
import { tupleOf } from "../checker/facts.ts";
import type { Connection } from "../core/database/connection.ts";
import { runScript } from "../core/database/script.ts";
import { lineAndColumn } from "../core/database/statements.ts";
import { type Breach, findBreaches } from "../core/exercises/breaches.ts";
import { type Exercise, ExerciseError } from "../core/exercises/exercise.ts";

/** An answer's limit on size does not bind a setup. */
const OVER_A_LIMIT = "54000";

/** Runs an exercise's setup, and finds the rules that its own data breaks. */
export async function audit(
  { db }: { db: Connection },
  { exercise }: { exercise: Exercise },
): Promise<Breach[]> {
  // Run a statement at a time, a setup's error has a line.
  await db.reset();
  const { failure } = runScript(db, exercise.setup);
  if (failure && failure.code !== OVER_A_LIMIT) {
    const { line } = lineAndColumn(exercise.setup, failure.start);
    const message = [`${failure.message}.`, failure.detail, failure.hint].filter(Boolean);
    throw new ExerciseError(`setup.sql:${line}: ${message.join(" ")}`);
  }
  if (db.transaction === "open") {
    throw new ExerciseError("setup.sql: it leaves a transaction open. End it with COMMIT.");
  }

  const facts = await prepare(db, exercise);
  if (!facts) return [];
  const rows = facts.rows.map((fact) => tupleOf(fact, facts.names));
  return findBreaches(facts.goal, { columns: facts.names, rows });
}
