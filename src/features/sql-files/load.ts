import type { Connection } from "../../core/database/connection.ts";
import { type SqlFailure, loadScript } from "../../core/database/script.ts";
import { describeSkips } from "../../core/database/skips.ts";
import { lineAndColumn } from "../../core/database/statements.ts";
import { convertMysql } from "../../core/mysql/convert.ts";
import { explainImported } from "../../core/sql-hints/imported.ts";
import type { LoadError, LoadProgress, LoadReport, SqlFile } from "./file.ts";

/** One failure often causes many, so only the first are shown. */
const MOST_ERRORS = 10;
const EXCERPT_LENGTH = 160;

const STAND_INS =
  "It is written for Supabase, so small stand-ins were made for the parts of Supabase that it uses, such as `auth.users`.";

/** Loads a file into a clean database. Like psql, it goes on past errors. */
export async function loadFile(
  db: Connection,
  file: SqlFile,
  tell: (progress: LoadProgress) => void,
): Promise<LoadReport> {
  const converted = file.isMysql ? convertMysql(file.text, teller("Converting", tell)) : undefined;
  const script = converted?.sql ?? file.text;
  const reached = teller("Loading", tell);
  const { succeeded, failures, skipped } = await loadScript(
    db,
    script,
    { before: ({ start }) => reached(start / script.length) },
    // A file within the limit may grow as it is decoded or converted.
    { keepGoing: true, maxBytes: Infinity },
  );
  const distinct = new Map<string, SqlFailure>();
  for (const failure of failures)
    if (!distinct.has(failure.message)) distinct.set(failure.message, failure);
  return {
    succeeded,
    failed: failures.length,
    errors: [...distinct.values()].slice(0, MOST_ERRORS).map((failure) => ({
      ...describe(script, failure),
      place: converted ? undefined : placeOf(file, failure.start),
    })),
    notes: [
      ...file.notes,
      ...(converted ? ["It was converted from MySQL.", ...converted.losses] : []),
      file.standIns && STAND_INS,
      describeSkips(skipped) ?? "",
    ].filter(Boolean),
  };
}

/** Tells each whole percent once. */
function teller(
  doing: LoadProgress["doing"],
  tell: (progress: LoadProgress) => void,
): (fraction: number) => void {
  let told = -1;
  return (fraction) => {
    const percent = Math.floor(fraction * 100);
    if (percent > told) tell({ kind: "loading", doing, fraction });
    told = percent;
  };
}

function describe(script: string, failure: SqlFailure): Omit<LoadError, "place"> {
  const { start, statement, message, detail, hint } = failure;
  const from = Math.max(
    script.lastIndexOf("\n", start) + 1,
    statement.start,
    start - EXCERPT_LENGTH / 2,
  );
  const [line = ""] = script.slice(from, from + EXCERPT_LENGTH).split("\n");
  const isWhole = start === statement.start;
  const explained = explainImported(script, failure);
  return {
    excerpt: (isWhole ? statement.sql.slice(0, EXCERPT_LENGTH).replace(/\s+/g, " ") : line).trim(),
    message,
    advice: (explained ? [explained.cause, explained.fix] : [detail, hint])
      .filter(Boolean)
      .join(" "),
  };
}

function placeOf({ text, parts }: SqlFile, offset: number): string {
  const { name = "", start = 0 } = parts.findLast((part) => part.start <= offset) ?? {};
  const { line } = lineAndColumn(text.slice(start), offset - start);
  return parts.length > 1 ? `${name}, line ${line}` : `Line ${line}`;
}
