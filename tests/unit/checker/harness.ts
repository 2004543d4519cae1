import { beforeAll } from "vitest";
import { checkAnswer } from "../../../src/checker/check.ts";
import type { Verdict } from "../../../src/checker/finding.ts";
import type { Connection } from "../../../src/database/connection.ts";
import type { Exercise } from "../../../src/exercises/exercise.ts";
import { openPostgres } from "../support/postgres.ts";

export { errorsIn } from "../../../src/checker/finding.ts";

export const FIXTURES = new URL("../../fixtures/exercises/", import.meta.url).pathname;

/** The test file's own Postgres. */
export let db: Connection;

beforeAll(async () => {
  db = await openPostgres();
});

export async function check(exercise: Exercise, answer: string): Promise<Verdict> {
  return (await checkAnswer(db, exercise, answer)).verdict;
}
