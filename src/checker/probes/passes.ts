import { type Connection, SqlError } from "../../core/database/connection.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { prepare, resetSession, runAnswer } from "../answer.ts";
import { prepareProbes } from "./probes.ts";

/** Whether an answer passes an exercise that has only probes. It is quicker than a verdict. */
export async function passesProbes(
  { db }: { db: Connection },
  { exercise, sql }: { exercise: Exercise; sql: string },
): Promise<boolean> {
  await prepare(db, exercise);
  const probing = prepareProbes(db, exercise);
  if (runAnswer(db, sql).failure) return false;
  try {
    resetSession(db);
    return probing.passes({ answer: sql });
  } catch (error) {
    if (error instanceof SqlError) return false;
    throw error;
  }
}
