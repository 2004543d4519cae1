import type { Finding, Verdict } from "../checker/finding.ts";
import { lineAndColumn } from "../core/database/statements.ts";
import { Interruption } from "./engine.ts";

/** The verdict on an answer that hung or crashed Postgres. Any other error is thrown on. */
export function verdictOnInterruption(error: unknown, answer: string): Verdict {
  if (!(error instanceof Interruption) || !["timeout", "crash"].includes(error.reason)) throw error;
  const { statement, message, reason } = error;
  const place = statement && { ...lineAndColumn(answer, statement.start), ...statement };
  const subject = place ? `The statement on line ${place.line}` : "Checking the answer";
  const finding: Finding = {
    rule: reason === "timeout" ? "timeout" : place ? "sql-error" : "cannot-judge",
    severity: "error",
    headline: `${subject} did not finish.`,
    explanation: message,
    nextStep:
      reason === "timeout"
        ? "Look for a loop, a recursive query or a trigger that never ends, or a join with no condition."
        : "Check again. If it happens again, take out anything that changes Postgres's settings or its own tables, or reaches outside the database.",
    evidence: [],
    place: place && { start: place.start, end: place.end, line: place.line, column: place.column },
  };
  if (place) finding.explanation += ` It begins \`${place.sql.split("\n")[0]?.slice(0, 80)}\`.`;
  return { passed: false, findings: [finding], goals: [] };
}
