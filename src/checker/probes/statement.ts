import {
  type Connection,
  type Result,
  SqlError,
  attempt,
  attemptWrite,
} from "../../core/database/connection.ts";
import { quoteLiteral } from "../../core/database/quote.ts";
import type { Probe } from "../../core/exercises/probe.ts";
import {
  type Shortfall,
  comparePlan,
  compareRefusal,
  compareRows,
  refused,
  showTried,
} from "./compare.ts";

/** A probe whose SQL is ready to run, apart from `{{old.table}}`. */
export interface Trial extends Probe {
  given: string;
  run: string;
  /** `run` is the learner's own query, and nothing else. */
  isAnswer: boolean;
}

const OLD = /\{\{old\.([^{}]+)\}\}/g;

export const readsOld = (sql: string): boolean => sql.search(OLD) >= 0;

/** Puts the rows that its tables have now in place of each `{{old.table}}`. */
export function withOld(db: Connection, sql: string): string {
  return sql.replace(OLD, (_, table: string) => {
    const rows = db.query(`select coalesce(json_agg(t.*), '[]') from ${table} t`).rows[0]?.[0];
    return `json_populate_recordset(null::${table}, ${quoteLiteral(rows ?? null)})`;
  });
}

/** Runs the statements that set a probe up. If they fail, the probe cannot be tried. */
export function runGiven(
  db: Connection,
  given: string,
  ...earlier: string[]
): Shortfall | undefined {
  const outcome = given ? attempt(db, given) : undefined;
  if (!(outcome instanceof SqlError)) return undefined;
  return { ...refused(outcome, [showTried(...earlier, given)]), sign: "broken", statement: given };
}

/** Tries `run` once, after `given`, inside a transaction. `earlier` is what has been run already. */
export function tryStatement(
  db: Connection,
  trial: Trial,
  ...earlier: string[]
): Shortfall | undefined {
  const { given, plan, fails, isAnswer } = trial;
  const run = withOld(db, trial.run);
  const sameAs = withOld(db, trial.sameAs ?? "");
  const unprepared = runGiven(db, given, ...earlier);
  if (unprepared) return unprepared;

  const statement = plan ? `explain (costs off)\n${run}` : run;
  const tried = showTried(...earlier, given, statement);
  const outcome = isAnswer ? attempt(db, statement) : attemptWrite(db, statement);
  const subject = isAnswer ? "Your last query" : "This";
  let shortfall: Shortfall | undefined;
  if (fails) shortfall = compareRefusal(fails, outcome, tried, given);
  else if (outcome instanceof SqlError) shortfall = refused(outcome, [tried], subject);
  else {
    shortfall = compareResult(db, { ...trial, sameAs }, outcome, subject);
    shortfall?.evidence.unshift(tried);
  }
  return shortfall && { ...shortfall, statement: `${given};\n${run}` };
}

function compareResult(
  db: Connection,
  { plan, rows, sameAs, ordered }: Trial,
  result: Result,
  subject: string,
): Shortfall | undefined {
  if (plan) return comparePlan(plan, result);
  if (rows) return compareRows({ columns: result.columns, rows }, result, ordered, subject);
  if (!sameAs) return undefined;
  const expected = attempt(db, sameAs);
  return expected instanceof SqlError
    ? refused(expected, [], "The query that works out the expected rows")
    : compareRows(expected, result, ordered, subject);
}
