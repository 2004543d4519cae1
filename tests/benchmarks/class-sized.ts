import { runScript } from "../../src/core/database/script.ts";
import type { Exercise } from "../../src/core/exercises/exercise.ts";
import { jobs } from "../../src/worker/jobs.ts";
import { openPostgres } from "../unit/support/postgres.ts";
import { ANSWERS, forumExercise } from "../support/forum.ts";
import { type Figures, median, milliseconds, table } from "./figures.ts";

const POSTS = 2000;
const TARGET = 10;
/** Ten times the rows may take this many times as long, and count as near linear. */
const GROWTH = 15;
const ROUNDS = 3;

/** Every kind of verdict on an exercise of a class's size, and on one a tenth of that. */
export async function benchmarkClassSized(): Promise<Figures> {
  const db = await openPostgres();
  const time = async (exercise: Exercise, sql: string, expected: string) => {
    const runs: number[] = [];
    const checks: number[] = [];
    for (let round = 0; round < ROUNDS; round += 1) {
      const run = async (): Promise<void> => {
        await db.reset();
        db.query(exercise.setup);
        runScript(db, sql, undefined, { keepGoing: true });
      };
      const check = async (): Promise<void> => {
        const { verdict } = await jobs.check({ db, tell: () => undefined }, { exercise, sql });
        const found = verdict.passed ? "passed" : verdict.findings[0]?.rule;
        if (found !== expected) throw new Error(`Expected ${expected}, and found ${found}.`);
      };
      runs.push(await milliseconds(run));
      checks.push(await milliseconds(check));
    }
    return { run: median(runs), check: median(checks) };
  };

  const [small, large] = [await forumExercise(POSTS / 10), await forumExercise(POSTS)];
  const rows = [];
  for (const [name, expected, sql] of ANSWERS) {
    const tenth = await time(small, sql, expected);
    const { run, check } = await time(large, sql, expected);
    rows.push({ name, expected, run, check, ratio: check / run, growth: check / tenth.check });
  }
  const markdown = table(
    ["Answer", "Verdict", "Run, ms", "Check, ms", "Check ÷ run", "Check ÷ Check of a tenth"],
    rows.map(({ name, expected, run, check, ratio, growth }) => [
      name,
      expected,
      run.toFixed(0),
      check.toFixed(0),
      ratio.toFixed(1),
      growth.toFixed(1),
    ]),
  );
  return { markdown, met: rows.every(({ ratio, growth }) => ratio <= TARGET && growth <= GROWTH) };
}
