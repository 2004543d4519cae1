import { type Replay, replay } from "../features/anomalies/replay.ts";
import { type Edit, type Sheet, editSheet } from "../features/anomalies/sheet.ts";
import { type CheckObserver, checkAnswer } from "../checker/check.ts";
import type { Grade, Verdict } from "../checker/finding.ts";
import { gradeAnswer } from "../checker/grade.ts";
import { passesProbes } from "../checker/probes/passes.ts";
import { runScript } from "../core/database/script.ts";
import type { Exercise } from "../core/exercises/exercise.ts";
import { runSetup } from "../core/exercises/setup.ts";
import { measure } from "../features/lab/measure.ts";
import { type DemoInput, type DemoRun, playDemo } from "../features/demos/demo.ts";
import { type TimelineInput, type TimelineRun, playTimeline } from "../features/demos/timeline.ts";
import { audit, diagnose } from "./audit.ts";
import type { JobContext } from "./context.ts";
import { migrate } from "./migrate.ts";
import { playgroundJobs } from "./playground.ts";
import { type RunReport, reportDatabase, reportRun } from "./report.ts";
import { review, reviewFile } from "./review.ts";

function observe({ tell }: JobContext): CheckObserver {
  return {
    before: (statement) => tell({ kind: "running", statement }),
    after: (statement) => tell({ kind: "succeeded", statement }),
    judging: () => tell({ kind: "judging" }),
  };
}

/** All that the worker can be asked. Inputs and outputs are plain data. */
export const jobs = {
  audit,
  diagnose,
  measure,
  migrate,
  passesProbes,
  ...playgroundJobs,
  review,
  reviewFile,

  /** Runs `sql` on a clean database, after `setup`. */
  async run(context: JobContext, input: { setup: string; sql: string }): Promise<RunReport> {
    const { db } = context;
    await db.reset();
    runSetup(db, input.setup);
    return reportRun(db, input.sql, runScript(db, input.sql, observe(context)));
  },

  /** The ugly table after a learner's edits in the grid. */
  editSheet({ db }: JobContext, input: { exercise: Exercise; edits: Edit[] }): Promise<Sheet> {
    return editSheet(db, input.exercise, input.edits);
  },

  /** The anomalies, played on the ugly table and on an answer's design. */
  replay(
    { db }: JobContext,
    input: { exercise: Exercise; sql: string },
  ): Promise<Replay | undefined> {
    return replay(db, input.exercise, input.sql);
  },

  /** The steps of a demonstration so far. */
  demo(context: JobContext, input: DemoInput): Promise<DemoRun> {
    return playDemo(context.db, input, observe(context));
  },

  /** The steps of two clients so far. */
  timeline({ db }: JobContext, input: TimelineInput): Promise<TimelineRun> {
    return playTimeline(db, input);
  },

  /** Judges an answer, and scores it. */
  grade(context: JobContext, input: { exercise: Exercise; sql: string }): Promise<Grade> {
    return gradeAnswer(context.db, input.exercise, input.sql, observe(context));
  },

  /** Judges an answer, and reports its run too. */
  async check(
    context: JobContext,
    input: { exercise: Exercise; sql: string },
  ): Promise<{ verdict: Verdict; report: RunReport }> {
    const { db } = context;
    const { verdict, run } = await checkAnswer(db, input.exercise, input.sql, observe(context));
    return { verdict, report: { ...reportDatabase(db, run), hint: verdict.findings[0]?.hint } };
  },
};
