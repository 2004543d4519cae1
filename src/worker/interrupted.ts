import type { Finding, Grade } from "../checker/finding.ts";
import { type Statement, lineAndColumn } from "../core/database/statements.ts";
import { Interruption } from "./engine.ts";

/** The verdict on an answer that hung or crashed Postgres. Any other error is thrown on. */
export function verdictOnInterruption(error: unknown, answer: string): Grade {
  if (!(error instanceof Interruption) || !["timeout", "crash"].includes(error.reason)) throw error;
  const { statement } = error;
  const finding = statement ? inStatement(error, statement, answer) : inChecking(error, answer);
  return {
    passed: false,
    score: 0,
    findings: [{ severity: "error", evidence: [], ...finding }],
    goals: [],
  };
}

type Wording = Omit<Finding, "severity" | "evidence">;

const AFTER_A_CRASH =
  "Check again. If it happens again, remove anything that changes Postgres's settings or its own tables, or reaches outside the database.";

function inStatement(
  { reason, message }: Interruption,
  { sql, start, end }: Statement,
  answer: string,
): Wording {
  const place = { start, end, ...lineAndColumn(answer, start) };
  return {
    rule: reason === "timeout" ? "timeout" : "sql-error",
    headline: `The statement on line ${place.line} did not finish.`,
    explanation: `${message} It begins \`${sql.split("\n")[0]?.slice(0, 80)}\`.`,
    nextStep:
      reason === "timeout"
        ? "Look for a loop, a recursive query or a trigger that never ends, or a join with no condition."
        : AFTER_A_CRASH,
    place,
  };
}

/** None of the learner's statements was running. Only code that they left behind can be at fault. */
function inChecking({ reason, message }: Interruption, answer: string): Wording {
  if (reason !== "timeout") {
    return {
      rule: "cannot-judge",
      headline: "Checking the answer did not finish.",
      explanation: message,
      nextStep: AFTER_A_CRASH,
    };
  }
  const leavesCode = /\bcreate\s+(or\s+replace\s+)?(function|procedure|trigger|rule)\b/i.test(
    answer,
  );
  return {
    rule: "timeout",
    headline: "The checker ran out of time.",
    explanation: `None of your statements was running then, so this does not show that your answer is wrong. ${message.replace(/^It/, "The check")}`,
    nextStep: leavesCode
      ? "Check again. The checker also runs your functions and triggers, so if it happens again, try them with Run."
      : "Check again. If it happens again, this exercise needs a faster computer or a longer time limit.",
  };
}
