import { type Connection, SqlError, attempt } from "../database/connection.ts";
import type { SqlFailure } from "../database/failure.ts";
import { runScript } from "../database/script.ts";
import { lineAndColumn, splitStatements } from "../database/statements.ts";
import { ExerciseError } from "./exercise.ts";

const SETUP = "setup.sql";

/** Without any of these a setup is plain SQL, which is quickest sent whole. */
const NEEDS_PSQL =
  /\\[a-z]|^\s*use\s|\b(stdin|database|owner|grant|revoke|authorization|set_config|client_encoding)\b/im;

/** Follows a COPY whose rows came from a file, so that an error can name that file. */
export const ROWS_FROM = "; -- rows of ";

/** Runs an exercise's setup, which errors call `name`. Throws `ExerciseError`. */
export function runSetup(db: Connection, setup: string, name = SETUP): void {
  if (NEEDS_PSQL.test(setup)) return runSetupByLine(db, setup, name);
  const result = attempt(db, setup);
  if (result instanceof SqlError) throw new ExerciseError(`${name}: ${result.message}`);
}

/** Like `runSetup`, and slower, but an error always has its file and line. */
export function runSetupByLine(db: Connection, setup: string, name = SETUP): void {
  const { failure } = runScript(db, setup, undefined, { maxBytes: Infinity });
  if (!failure) return;
  const column = /^COPY .*?, line \d+, column (.*?): /m.exec(failure.context ?? "")?.[1];
  const message = `${failure.message}${column ? `, in the column ${column}` : ""}.`;
  const sentences = [message, failure.detail, failure.hint].filter(Boolean);
  throw new ExerciseError(`${fileAndLine(setup, name, failure)}: ${sentences.join(" ")}`);
}

/** Where a failure was before any file's rows were put into the setup. */
function fileAndLine(setup: string, name: string, { start }: SqlFailure): string {
  let { line } = lineAndColumn(setup, start);
  for (const { end, input } of splitStatements(setup)) {
    if (!input || input.start > start || !setup.startsWith(ROWS_FROM, end)) continue;
    if (start < input.start + input.text.length) {
      const file = setup.slice(end + ROWS_FROM.length, input.start - 1);
      return `${file}:${lineAndColumn(input.text, start - input.start).line}`;
    }
    line -= lineAndColumn(input.text, input.text.length).line;
  }
  return `${name}:${line}`;
}
