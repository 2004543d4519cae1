import { type Verdict, errorsIn } from "../../checker/finding.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { formatFinding } from "../findings.ts";
import { type Runner, judge } from "../judge.ts";
import { type Label, faultOfLabels, readLabels, unmetLabels } from "./labels.ts";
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
  const labels = kind === "wrong" ? readLabels(sql) : [];
  const unfit = kind === "wrong" ? faultOfLabels(labels, exercise.severity) : undefined;
  if (unfit) return [{ file, message: unfit }];

  const verdict = await judge(runner, exercise, sql);
  const message = faultOfVerdict(kind, verdict, labels);
  if (!message) return [];
  const causes = kind === "right" ? await likelyCauses(runner, exercise, sql, verdict) : [];
  const detail = [
    ...causes.map((cause) => `Likely cause: ${cause}`),
    ...errorsIn(verdict).map((finding) => formatFinding(finding, sql)),
  ];
  return [{ file, message, detail: detail.join("\n") }];
}

async function likelyCauses(
  runner: Runner,
  exercise: Exercise,
  sql: string,
  { goals }: Verdict,
): Promise<string[]> {
  // With no checklist, the answer hung or crashed Postgres, and would again.
  if (!exercise.design || goals.length === 0) return [];
  return runner.engine.call("diagnose", { exercise, sql }, { timeMs: runner.timeMs });
}

function faultOfVerdict(
  kind: Sample["kind"],
  verdict: Verdict,
  labels: Label[],
): string | undefined {
  if (kind === "starter") {
    return verdict.passed
      ? "the starter already passes (an absent one is the empty script). Leave the learner something to do."
      : undefined;
  }
  if (kind === "right") {
    return verdict.passed
      ? undefined
      : "it should pass, and fails. Fix it, or the rules in exercise.yaml.";
  }
  if (verdict.passed) {
    const expected = labels.find(({ key }) => key === "expect")?.items.join(" or ");
    return `it should fail with ${expected}, and passes. Move it to right/, or add the rule, data or probe that catches it.`;
  }
  const unmet = unmetLabels(labels, verdict);
  return unmet.length > 0
    ? `${unmet.join("; ")}. Fix the answer, or the lines at its top.`
    : undefined;
}
