import { plural } from "../../core/prose/words.ts";
import {
  type Group,
  describeLeftOut,
  suggestionsOf,
  summarize,
} from "../../features/review/review.ts";
import { formatEvidence } from "../findings.ts";
import { EXIT } from "../status.ts";
import { indent, inline } from "../terminal.ts";
import { type Verdict, SQL_ERROR, severityOf } from "./verdict.ts";

export const NO_TABLE = "There is no table to review.";

/** The statements that failed, for standard error. */
export function errorsText({ files, errors, failed }: Verdict, subject: string): string {
  const shown = errors.map(({ place, excerpt, message, advice }) => {
    // Among several files, a place names its own.
    const where =
      files.length > 1
        ? (place ?? subject)
        : [files[0], place?.toLowerCase()].filter(Boolean).join(", ");
    const body = [excerpt, advice].filter(Boolean).map((part) => indent(inline(part)));
    return [`error[${SQL_ERROR}] ${inline(`${where}: ${message}`)}`, ...body].join("\n");
  });
  const more =
    failed > errors.length ? [`and ${plural(failed - errors.length, "more error")}`] : [];
  return [...shown, ...more].join("\n");
}

export function reviewText(verdict: Verdict, subject: string): string {
  const { review, notes, failed, ignored, status } = verdict;
  const hasAdvice = status === EXIT.ok && review.groups.length > 0;
  const summary = [
    `${status === EXIT.ok ? "PASS" : "FAIL"} ${subject}.`,
    review.tables > 0 ? summarize(review) : NO_TABLE,
    failed > 0 && `${plural(failed, "statement")} failed, so the schema may be incomplete.`,
    ignored > 0 && `Ignored ${plural(ignored, "finding")}.`,
    hasAdvice && "Advice is a guess, and fails a review only with --strict.",
  ];
  const closing = [...notes, describeLeftOut(review), summary.filter(Boolean).join(" ")];
  const lines = closing.flatMap((line) => (line ? inline(line) : []));
  return [...review.groups.map(groupText), lines.join("\n")].join("\n\n");
}

/** Rows that show a fault are printed. Those that only repeat a declaration are left to JSON. */
function groupText(group: Group): string {
  const items = group.concerns.map(({ headline, detail, evidence }) => {
    const rows = evidence.markedRows.length > 0 ? `\n${indent(formatEvidence(evidence))}` : "";
    return `- ${inline([headline, detail].filter(Boolean).join(" "))}${rows}`;
  });
  const body = [
    group.explanation,
    ...items,
    `Next: ${group.nextStep}`,
    indent(suggestionsOf(group)),
  ];
  const heading = `${severityOf(group)}[${group.rule}] ${group.title} (${items.length})`;
  return [heading, ...body.filter(Boolean).map((part) => indent(part))].join("\n");
}

export function reviewJson(verdict: Verdict): object {
  const { files, review, notes, failed, errors, ignored, status } = verdict;
  return {
    files,
    passed: status === EXIT.ok,
    tables: review.tables,
    findings: review.groups.flatMap((group) =>
      group.concerns.map(({ table, headline, detail, evidence, suggestion }) => {
        const { rule, nextStep } = group;
        const explanation = [detail, group.explanation].filter(Boolean).join(" ");
        const message = `${headline} ${explanation} ${nextStep}`;
        const prose = { message, headline, explanation, nextStep };
        return {
          rule,
          severity: severityOf(group),
          table,
          ...prose,
          evidence: [evidence],
          suggestion,
        };
      }),
    ),
    ignored,
    leftOut: review.leftOut,
    notes,
    failed,
    errors,
  };
}
