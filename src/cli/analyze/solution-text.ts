import type { Solution, SplitTest } from "../../features/workbench/solve.ts";
import type { CoverStep } from "../../core/theory/cover.ts";
import { formatDependency, mergeByDeterminant } from "../../core/theory/dependency.ts";
import type { Violation } from "../../core/theory/normal-form.ts";
import type { SynthesisStep } from "../../core/theory/synthesis.ts";
import { indent, inline } from "../terminal.ts";

/** A heading over its lines, or nothing if there are none. */
export function section(heading: string, lines: readonly string[]): string {
  return lines.length > 0 ? `${heading}\n${indent(lines.map(inline).join("\n"))}` : "";
}

export function set(names: readonly string[]): string {
  return `(${names.join(", ")})`;
}

const REASONS: Record<Violation["breaks"], string> = {
  "2NF": "its left side is only part of a key",
  "3NF": "its left side is not a key, and its right side is in no key",
  BCNF: "its left side is not a key",
  "4NF": "it is an independent list, and its left side is not a key",
};

function breach(violation: Violation): string {
  const { breaks } = violation;
  return `${formatDependency(violation, breaks === "4NF" ? "->>" : "->")} breaks ${breaks}: ${REASONS[breaks]}.`;
}

function coverStep(step: CoverStep): string[] {
  if (step.kind === "split") return [];
  const rule = formatDependency(step.dependency);
  return step.kind === "drop"
    ? [`Drop ${rule}: it follows from the others.`]
    : [`${rule} does not need ${step.extraneous.join(", ")}.`];
}

function synthesisStep(step: SynthesisStep): string[] {
  if (step.kind === "cover") return [];
  if (step.kind === "table")
    return [`${formatDependency(step.dependency)} gives ${set(step.table)}.`];
  return step.kind === "add-key"
    ? [`No table holds a key, so add ${set(step.table)}.`]
    : [`Drop ${set(step.table)}: another table contains it.`];
}

export function solutionSections(attributes: readonly string[], solution: Solution): string[] {
  const { closures, report, cover, thirdNormalForm, boyceCodd } = solution;
  const tables = (design: string[][]): string => `Tables: ${design.map(set).join(", ")}`;
  return [
    section(
      "Closures",
      closures.flatMap(({ of, steps, attributes: reached }) => [
        `${set(of)}+ = ${reached.length === attributes.length ? "every attribute" : set(reached)}`,
        ...steps.map((it) => `  ${formatDependency(it.dependency)} adds ${it.added.join(", ")}`),
      ]),
    ),
    section("Candidate keys", report.keys.map(set)),
    section("Minimal cover", [
      ...cover.steps.flatMap(coverStep),
      ...mergeByDeterminant(cover.dependencies).map((rule) => formatDependency(rule)),
    ]),
    section("Normal form", [`The table is in ${report.form}.`, ...report.violations.map(breach)]),
    section("3NF design, by synthesis", [
      ...thirdNormalForm.steps.flatMap(synthesisStep),
      tables(thirdNormalForm.tables),
    ]),
    section("BCNF design, by decomposition", [
      ...boyceCodd.steps.map((step) =>
        step.kind === "split"
          ? `${formatDependency(step.violation)} splits ${set(step.table)} into ${step.into.map(set).join(" and ")}.`
          : `Drop ${set(step.table)}: another table contains it.`,
      ),
      tables(boyceCodd.tables),
      ...boyceCodd.lost.map((rule) => `No table can check ${formatDependency(rule)}.`),
    ]),
  ];
}

export function splitSection({ tables, missing, lossless, preservation }: SplitTest): string {
  return section("Your split", [
    ...tables.map(({ columns, form }) => `${set(columns)} is in ${form}.`),
    ...(missing.length > 0 ? [`No table has ${missing.join(", ")}.`] : []),
    lossless
      ? "It is lossless: the join gives back exactly the rows."
      : "It is lossy: the rules do not promise that the join gives back the rows.",
    ...(preservation.preserving ? ["It preserves every dependency."] : []),
    ...preservation.lost.map((rule) => `It loses ${formatDependency(rule)}.`),
  ]);
}
