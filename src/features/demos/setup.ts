import { resetSession } from "../../checker/answer.ts";
import type { Connection } from "../../core/database/connection.ts";
import { runSetup } from "../../core/exercises/setup.ts";

/** A clean database that holds a demonstration's tables. */
export async function loadSetup(db: Connection, setup: string): Promise<void> {
  await db.reset();
  runSetup(db, setup, "its exercise's SQL");
  resetSession(db);
}
