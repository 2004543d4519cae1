import type { Connection } from "../../core/database/connection.ts";
import type { SqlFailure } from "../../core/database/script.ts";
import { lineAndColumn } from "../../core/database/statements.ts";
import { explainError } from "../../core/sql-hints/explain.ts";
import { firstSentence, postgresLines } from "../../core/sql-hints/wording.ts";
import type { Finding } from "../finding.ts";

/** Call it before anything else runs. It ends a transaction that has failed, and changes no more. */
export function sqlError(db: Connection, script: string, failure: SqlFailure): Finding {
  const hint = explainError(db, { script, failure });
  if (db.transaction === "failed") db.query("rollback");
  const start = hint?.start ?? failure.start;
  const place = { start, end: hint?.end ?? failure.end, ...lineAndColumn(script, start) };
  const [lead, rest] = hint ? firstSentence(hint.cause) : [`${failure.message}.`, ""];
  const { code, message, detail, hint: advice, context, notices } = failure;
  const postgres = { code, message, detail, hint: advice, context, notices };
  const said = postgresLines(postgres).filter(
    (line) => hint || notices || !line.startsWith("ERROR"),
  );
  return {
    rule: "sql-error",
    severity: "error",
    headline: `Line ${place.line}, column ${place.column}: ${lead}`,
    explanation: [rest, ...said].filter(Boolean).join("\n"),
    nextStep: hint?.fix ?? "Fix this statement, and try again.",
    evidence: [],
    place,
    hint,
    postgres,
  };
}
