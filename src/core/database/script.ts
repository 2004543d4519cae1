import { type Connection, type Result, SqlError } from "./connection.ts";
import { type SqlFailure, place, refuseScript } from "./failure.ts";
import { LIMITS } from "./limits.ts";
import { escapesStrings, isDump, isPreamble, withEscapeStrings } from "./pg-dump.ts";
import { Psql } from "./psql.ts";
import { send } from "./send.ts";
import { type Skip, choosesDatabase } from "./skips.ts";
import { type Statement, statementsOf } from "./statements.ts";
import { supabaseStandIns } from "./supabase.ts";

export type { SqlFailure };

export interface StatementResult extends Result {
  statement: Statement;
}

export interface ScriptRun {
  /** The last results, up to the limit. */
  results: StatementResult[];
  /** How many statements succeeded. */
  succeeded: number;
  /** The first failure. */
  failure?: SqlFailure;
  /** Every failure. There is more than one only with `keepGoing`. */
  failures: SqlFailure[];
  /** What has no meaning here and was left out. `describeSkips` puts it in a line. */
  skipped: Skip[];
}

export interface ScriptObserver {
  /** A statement is about to be sent. If it is then skipped, no other call follows. */
  before?(statement: Statement): void;
  /** It succeeded. Its `sql` is what ran, which has no variable and no absent role. */
  after?(statement: Statement): void;
  /** It failed, and with `keepGoing` has been undone. */
  failed?(failure: SqlFailure): void;
}

export interface ScriptOptions {
  /** Goes on past errors, as psql does with ON_ERROR_ROLLBACK. */
  keepGoing?: boolean;
  /** The largest script, if not the limit for one that is typed. */
  maxBytes?: number;
}

const CAPS = { rows: LIMITS.resultRows, cellLength: LIMITS.cellLength };

export function emptyRun(): ScriptRun {
  return { results: [], succeeded: 0, failures: [], skipped: [] };
}

/** Runs a script as psql would, a statement at a time, up to its first error. */
export function runScript(
  db: Connection,
  script: string,
  observer?: ScriptObserver,
  { keepGoing = false, maxBytes = LIMITS.scriptBytes }: ScriptOptions = {},
): ScriptRun {
  const run = emptyRun();
  const unfit = refuseScript(script, maxBytes);
  if (unfit) return { ...run, failure: unfit, failures: [unfit] };
  const psql = new Psql();
  const inDump = isDump(script);
  const modernize = escapesStrings(script) ? withEscapeStrings : (sql: string): string => sql;

  function runSql(statement: Statement): void {
    const { sql, sentBy = "" } = statement;
    const skip = (reason: Omit<Skip, "statement">): void =>
      void run.skipped.push({ ...reason, statement });
    if (isPreamble(sql, inDump)) return;
    if (choosesDatabase(sql)) return skip({ kind: "database" });
    const [sender, prefix] = sentBy.split(/\s+/);
    const caps = sender === "\\gexec" || sender === "\\gset" ? undefined : CAPS;
    observer?.before?.(statement);
    const result = send(db, statement, { caps, keepGoing, inDump, skip });
    if (!result) return;
    // A result travels to the page, which has no use for a COPY's rows.
    if (caps) run.results.push({ ...result, statement: { ...statement, input: undefined } });
    if (run.results.length > LIMITS.results) run.results.shift();
    run.succeeded += 1;
    observer?.after?.(result.statement);
    if (sender === "\\gset") psql.store(result, prefix);
    if (sender !== "\\gexec") return;
    for (const cell of result.rows.flat()) {
      for (const { sql } of statementsOf(cell ?? "")) runSql({ ...statement, sql, sentBy: "" });
    }
  }

  for (const statement of statementsOf(script)) {
    let { sql } = statement;
    try {
      if (sql.startsWith("\\")) {
        const effect = psql.command(sql);
        if (effect === "quit") break;
        if (typeof effect === "string") run.skipped.push({ kind: effect, statement });
        if (typeof effect !== "object") continue;
        sql = effect.sql;
      } else if (psql.isRunning) sql = modernize(psql.interpolate(sql));
      else continue;
      runSql({ ...statement, sql });
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      // A position counts in what was sent, which may not be what was written.
      const isAsWritten = sql === statement.sql && !statement.sentBy;
      const position = isAsWritten ? error.fields.position : undefined;
      const failure = place({ ...error.fields, position }, statement);
      run.failure ??= failure;
      run.failures.push(failure);
      observer?.failed?.(failure);
      if (!keepGoing) break;
    }
  }
  trimRows(run.results);
  return run;
}

/**
 * Loads a script as large as a file may be into a clean database. If it is written for Supabase,
 * stand-ins for what Supabase provides are made first.
 */
export async function loadScript(
  db: Connection,
  script: string,
  observer?: ScriptObserver,
  options?: ScriptOptions,
): Promise<ScriptRun> {
  await db.reset();
  runScript(db, supabaseStandIns(script));
  return runScript(db, script, observer, { maxBytes: LIMITS.fileBytes, ...options });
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
