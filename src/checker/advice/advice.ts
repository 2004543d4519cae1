import type { AdviceRule, Finding } from "../finding.ts";

type Wording = Pick<Finding, "headline" | "explanation" | "nextStep" | "suggestion">;

export function advice(rule: AdviceRule, wording: Wording): Finding {
  return { rule, severity: "advice", evidence: [], ...wording };
}

/** One piece of advice for all the places where it applies, or none. */
export function adviceOn(rule: AdviceRule, places: unknown[], word: () => Wording): Finding[] {
  return places.length > 0 ? [advice(rule, word())] : [];
}

export const OPEN_TRANSACTION: Finding = advice("open-transaction", {
  headline: "Your script leaves a transaction open.",
  explanation:
    "It was judged as if committed. On a real server, closing the connection would undo it.",
  nextStep: "End the script with `commit;`.",
});
