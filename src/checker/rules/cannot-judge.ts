import type { Finding } from "../finding.ts";
import { TooManyRows } from "../tables.ts";

export function cannotJudge(cause: Error): Finding {
  return {
    rule: "cannot-judge",
    severity: "error",
    headline: "Your database cannot be read, so it cannot be judged.",
    explanation: `Reading it failed: ${cause.message}.`,
    nextStep:
      cause instanceof TooManyRows
        ? "Keep to the rows that the task gives. A join with no condition makes far too many."
        : "Remove any statement that changes Postgres's own tables. Their names start with `pg_`.",
    evidence: [],
  };
}
