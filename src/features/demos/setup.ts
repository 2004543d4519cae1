import { resetSession } from "../../checker/answer.ts";
import { asExerciseFault } from "../../checker/facts.ts";
import type { Connection } from "../../core/database/connection.ts";

/** A clean database that holds a demonstration's tables. */
export async function loadSetup(db: Connection, setup: string): Promise<void> {
  await db.reset();
  asExerciseFault("its exercise's SQL", () => db.query(setup));
  resetSession(db);
}
