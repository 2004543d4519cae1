import { type Connection, type ErrorFields, type Result, SqlError } from "./connection.ts";
import { tokenize } from "./lexer.ts";
import { LIMITS } from "./limits.ts";
import { type Statement, splitStatements, wordsOf } from "./statements.ts";

export interface StatementResult extends Result {
  statement: Statement;
}

/** An error, placed in its script: at Postgres's position if it gave one, else the statement. */
export interface SqlFailure extends ErrorFields {
  statement: Statement;
  start: number;
  end: number;
}

export interface ScriptRun {
  /** The last results, up to the limit. */
  results: StatementResult[];
  /** How many statements succeeded. */
  succeeded: number;
  failure?: SqlFailure;
}

export interface ScriptObserver {
  before?(statement: Statement): void;
  after?(statement: Statement): void;
}

const CAPS = { rows: LIMITS.resultRows, cellLength: LIMITS.cellLength };

/** Runs a learner's script, a statement at a time, up to its first error. */
export function runScript(db: Connection, script: string, observer?: ScriptObserver): ScriptRun {
  const run: ScriptRun = { results: [], succeeded: 0 };
  const unfit = refuseScript(script);
  if (unfit) return { ...run, failure: unfit };
  for (const statement of splitStatements(script)) {
    observer?.before?.(statement);
    try {
      refuseCopyFromStdin(statement);
      run.results.push({ ...db.query(statement.sql, CAPS), statement });
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      run.failure = place(error.fields, statement);
      break;
    }
    if (run.results.length > LIMITS.results) run.results.shift();
    run.succeeded += 1;
    observer?.after?.(statement);
  }
  trimRows(run.results);
  return run;
}

/** Many results, or a very wide one, would be more cells than a page can draw. */
function trimRows(results: Result[]): void {
  let cells: number = LIMITS.resultCells;
  for (const result of results.toReversed()) {
    const width = result.columns.length || 1;
    result.rows = result.rows.slice(0, Math.max(1, Math.floor(cells / width)));
    cells -= result.rows.length * width;
  }
}

function refuseScript(script: string): SqlFailure | undefined {
  const refusal = (code: string, message: string, start: number): SqlFailure => {
    const statement = { sql: script.slice(start, start + 1), start, end: start + 1 };
    return { code, message, statement, start, end: statement.end };
  };
  const limit = LIMITS.scriptBytes;
  if (script.length > limit || new TextEncoder().encode(script).length > limit) {
    return refusal("54000", `the script is larger than the limit of ${limit / 1e6} MB`, 0);
  }
  // The protocol ends a query at its first zero byte.
  const zero = script.indexOf("\0");
  return zero < 0 ? undefined : refusal("22021", "the script holds a NUL character", zero);
}

/** PGlite would wait for ever for the rows. */
function refuseCopyFromStdin({ sql }: Statement): void {
  if (!/^copy\b/i.test(sql) || !/\bfrom (stdin|stdout)\b/.test(wordsOf(sql).join(" "))) return;
  throw new SqlError({
    code: "0A000",
    message: "COPY ... FROM STDIN cannot run here, because there is no input to read from",
    hint: "Write the rows as INSERT INTO ... VALUES (...).",
  });
}

function place(error: ErrorFields, statement: Statement): SqlFailure {
  const whole = { ...error, statement, start: statement.start, end: statement.end };
  if (error.position === undefined) return whole;
  // Postgres counts code points, and JavaScript UTF-16 units.
  const offset = [...statement.sql].slice(0, error.position - 1).join("").length;
  const tokens = tokenize(statement.sql);
  const token = tokens.find(({ end }) => end > offset) ?? tokens.at(-1);
  if (!token) return whole;
  return { ...whole, start: statement.start + token.start, end: statement.start + token.end };
}
