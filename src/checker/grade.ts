import type { Connection } from "../core/database/connection.ts";
import { LIMITS } from "../core/database/limits.ts";
import { noticesOf } from "../core/database/notices.ts";
import { describeSkips } from "../core/database/skips.ts";
import { lineAndColumn, statementsOf } from "../core/database/statements.ts";
import type { Exercise } from "../core/exercises/exercise.ts";
import { isSubset } from "../core/theory/sets.ts";
import { type CheckObserver, type Checked, checkAnswer } from "./check.ts";
import { type Grade, type RuleId, errorsIn } from "./finding.ts";
import { PER_ERROR, progressOf } from "./progress.ts";

/** All of a check that a score needs. */
interface Standing {
  /** Of a design. */
  progress?: number;
  rules: RuleId[];
  /** The labels of the goals that are met. */
  met: string[];
  goals: number;
}

/** The starters of the exercises that were graded last. */
const starters = new Map<string, Standing>();
const MOST_STARTERS = 100;

/** Judges an answer and scores it. It may check other scripts too, so it leaves any database. */
export async function gradeAnswer(
  db: Connection,
  exercise: Exercise,
  answer: string,
  observer?: CheckObserver,
): Promise<Grade> {
  const checked = await checkAnswer(db, exercise, answer, observer);
  const notices = noticesOf(checked.run)
    .slice(0, LIMITS.resultRows)
    .map(({ start, text }) => ({ line: lineAndColumn(answer, start).line, text }));
  const skipped = describeSkips(checked.run.skipped);
  const verdict = {
    ...checked.verdict,
    ...(notices.length > 0 && { notices }),
    ...(skipped && { skipped }),
  };
  if (verdict.passed) return { ...verdict, score: 1 };
  let score = await scoreOf(db, exercise, checked);
  // One slip of the keyboard can keep every table from being made. What counts is the design behind it.
  const fixed = verdict.findings[0]?.hint?.corrected;
  if (fixed !== undefined && score < PER_ERROR) {
    const again = await checkAnswer(db, exercise, fixed);
    score = Math.max(
      score,
      PER_ERROR * (again.verdict.passed ? 1 : await scoreOf(db, exercise, again)),
    );
  }
  return { ...verdict, score: Math.min(0.99, Math.round(score * 100) / 100) };
}

/** What the starter already does is no distance covered. */
async function scoreOf(db: Connection, exercise: Exercise, checked: Checked): Promise<number> {
  const own = standingOf(checked);
  if (exercise.design && !own.progress) return 0;
  const start = await starterOf(db, exercise);
  if (own.progress !== undefined) {
    const isNoBetter =
      start && own.progress <= (start.progress ?? 0) && isSubset(start.rules, own.rules);
    return isNoBetter ? 0 : own.progress;
  }
  const given = start?.met ?? [];
  const gained = own.met.filter((goal) => !given.includes(goal)).length;
  const slips = Number(!isSubset(given, own.met)) + Number(own.rules.includes("sql-error"));
  return (gained / Math.max(1, own.goals - given.length)) * PER_ERROR ** slips;
}

function standingOf({ verdict, model }: Checked): Standing {
  return {
    progress: model && progressOf(model, verdict.findings),
    rules: errorsIn(verdict).map(({ rule }) => rule),
    met: verdict.goals.filter(({ state }) => state === "met").map(({ label }) => label),
    goals: verdict.goals.length,
  };
}

async function starterOf(db: Connection, exercise: Exercise): Promise<Standing | undefined> {
  if (exercise.design && statementsOf(exercise.starter).next().done) return undefined;
  const key = JSON.stringify(exercise);
  const standing =
    starters.get(key) ?? standingOf(await checkAnswer(db, exercise, exercise.starter));
  if (starters.size >= MOST_STARTERS) starters.clear();
  starters.set(key, standing);
  return standing;
}
