import type { Evidence, Finding, Place } from "../checker/finding.ts";
import { plural } from "../core/prose/words.ts";
import { formatGrid, indent, inline } from "./terminal.ts";

/** How much of a long line is shown on each side of a place. */
const CONTEXT = 60;

/** A finding for a terminal. `sql` is the answer that its place points into. */
export function formatFinding(finding: Finding, sql: string): string {
  const { severity, rule, headline, place, explanation, evidence, nextStep, suggestion } = finding;
  const body = [
    place && formatPlace(place, sql),
    finding.postgres ? formatLines(explanation) : inline(explanation.replace(/\s*\n\s*/g, " ")),
    ...evidence.map(formatEvidence),
    nextStep && `Next: ${inline(nextStep.replace(/\s*\n\s*/g, " "))}`,
    suggestion && indent(suggestion),
  ];
  return [
    `${severity}[${rule}] ${inline(headline)}`,
    ...body.flatMap((part) => (part ? [indent(part)] : [])),
  ].join("\n");
}

/** Postgres's words, which keep their lines. */
export function formatLines(text: string): string {
  return text.split("\n").map(inline).join("\n");
}

function formatPlace({ start, end, line, column }: Place, sql: string): string {
  const show = (text: string): string => inline(text.replaceAll("\t", " "));
  const before = show(sql.slice(start - Math.min(column - 1, CONTEXT), start));
  const [rest = ""] = sql.slice(start, start + 2 * CONTEXT).split("\n");
  const marks = "^".repeat(Math.max(1, [...show(rest.slice(0, end - start))].length));
  const gutter = " ".repeat(String(line).length);
  return `${line} | ${before}${show(rest)}\n${gutter} | ${" ".repeat([...before].length)}${marks}`;
}

export function formatEvidence(evidence: Evidence): string {
  const caption = `${inline(evidence.caption).replace(/[.:]$/, "")}:`;
  if (evidence.kind === "sql") return `${caption}\n${indent(evidence.sql)}`;
  const more = evidence.omitted > 0 ? `\n  and ${plural(evidence.omitted, "more row")}` : "";
  return `${caption}\n${formatGrid(evidence, evidence.markedRows)}${more}`;
}
