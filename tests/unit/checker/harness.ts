import { checkAnswer } from "../../../src/checker/check.ts";
import type { Verdict } from "../../../src/checker/finding.ts";
import type { Exercise } from "../../../src/core/exercises/exercise.ts";
import { openPostgres } from "../support/postgres.ts";

export { errorsIn } from "../../../src/checker/finding.ts";

export const FIXTURES = new URL("../../fixtures/exercises/", import.meta.url).pathname;

/** It holds whatever the last test left, even one in another file. */
export const db = await openPostgres();

export async function check(exercise: Exercise, answer: string): Promise<Verdict> {
  return (await checkAnswer(db, exercise, answer)).verdict;
}
