import type { Place } from "../checker/finding.ts";
import type { Connection } from "../core/database/connection.ts";
import { LIMITS } from "../core/database/limits.ts";
import {
  type ScriptObserver,
  type ScriptRun,
  type SqlFailure,
  loadScript,
  runScript,
} from "../core/database/script.ts";
import { describeSkips } from "../core/database/skips.ts";
import { lineAndColumn } from "../core/database/statements.ts";
import { explainError } from "../core/sql-hints/explain.ts";
import type { Review } from "../features/review/review.ts";
import type { JobContext } from "./context.ts";
import { reviewDatabase } from "./review.ts";

/** One failure often causes many, so only the first are explained. */
const EXPLAINED = 5;

export interface LoadError {
  /** The index of its script. */
  script: number;
  place: Place;
  message: string;
  explanation: string;
}

export interface ScriptsReview {
  /** A line that says what was left out of the scripts. */
  skipped?: string;
  /** How many statements failed, and the first of them. */
  failed: number;
  errors: LoadError[];
  review: Review | "unreadable";
}

/** Loads scripts in order into a clean database, going on past errors, and reviews it. */
export async function reviewScripts(
  { db, tell }: JobContext,
  { scripts }: { scripts: string[] },
): Promise<ScriptsReview> {
  const errors: LoadError[] = [];
  const runs: ScriptRun[] = [];
  for (const [at, script] of scripts.entries()) {
    const observer: ScriptObserver = {
      before: ({ sql, start, end }) =>
        tell({ kind: "running", statement: { sql: sql.slice(0, 200), start, end } }),
      failed(failure) {
        if (errors.length < EXPLAINED) errors.push({ script: at, ...explain(db, script, failure) });
      },
    };
    const load = at === 0 ? loadScript : runScript;
    runs.push(await load(db, script, observer, { keepGoing: true, maxBytes: LIMITS.fileBytes }));
  }
  return {
    skipped: describeSkips(runs.flatMap(({ skipped }) => skipped)),
    failed: runs.flatMap(({ failures }) => failures).length,
    errors,
    review: reviewDatabase(db),
  };
}

function explain(db: Connection, script: string, failure: SqlFailure): Omit<LoadError, "script"> {
  const hint = explainError(db, { script, failure });
  const { start, end, message } = failure;
  return {
    place: { start, end, ...lineAndColumn(script, start) },
    message,
    explanation: [failure.detail, failure.hint, hint?.cause, hint?.fix].filter(Boolean).join(" "),
  };
}
