import { BLOCKING_RULES, type Verdict, errorsIn } from "../../checker/finding.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { formatFinding } from "../findings.ts";
import { type Runner, judge } from "../judge.ts";
import type { Problem } from "./problem.ts";

/** One of an exercise's own scripts, and the part that it plays. */
export interface Sample {
  kind: "starter" | "right" | "wrong";
  file: string;
  sql: string;
}

/** Grades a sample, and says so if its verdict is not the one that its part calls for. */
export async function checkSample(
  runner: Runner,
  exercise: Exercise,
  { kind, file, sql }: Sample,
): Promise<Problem[]> {
  const expected = expectedRules(sql);
  const unfit = kind === "wrong" ? faultOfLabel(expected) : undefined;
  if (unfit) return [{ file, message: unfit }];

  const verdict = await judge(runner, exercise, sql);
  const message = faultOfVerdict(kind, verdict, expected);
  if (!message) return [];
  const detail = errorsIn(verdict).map((finding) => formatFinding(finding, sql));
  return [{ file, message, detail: detail.join("\n") }];
}

function expectedRules(sql: string): string[] {
  const label = /^--[ \t]*expect:(.*)/.exec(sql)?.[1] ?? "";
  return label.split("|").flatMap((rule) => rule.trim() || []);
}

function faultOfLabel(expected: string[]): string | undefined {
  const rules = `The rules are ${BLOCKING_RULES.join(", ")}.`;
  if (expected.length === 0) return `make its first line "-- expect: rule-id". ${rules}`;
  const unknown = expected.find((id) => !BLOCKING_RULES.some((rule) => rule === id));
  return unknown && `"${unknown}" is not a rule that fails an answer. ${rules}`;
}

function faultOfVerdict(
  kind: Sample["kind"],
  verdict: Verdict,
  expected: string[],
): string | undefined {
  if (kind === "starter") {
    return verdict.passed
      ? "the starter already passes (an absent one is the empty script). Leave the learner something to do."
      : undefined;
  }
  if (kind === "right") {
    return verdict.passed
      ? undefined
      : "it should pass, and fails. Mend it, or the rules in exercise.yaml.";
  }
  const wanted = `it should fail with ${expected.join(" or ")}`;
  if (verdict.passed) {
    return `${wanted}, and passes. Move it to right/, or add the rule, data or probe that catches it.`;
  }
  const found = [...new Set<string>(errorsIn(verdict).map(({ rule }) => rule))];
  if (found.some((rule) => expected.includes(rule))) return undefined;
  return `${wanted}, and fails with ${found.join(", ")}. Mend the answer, or its first line.`;
}
