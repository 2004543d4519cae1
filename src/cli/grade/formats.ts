import { type Finding, type Verdict, errorsIn, messageOf } from "../../checker/finding.ts";
import { BOM, csvRow } from "../../core/spreadsheets/csv.ts";
import { formatFinding, formatLines } from "../findings.ts";
import { numeral, plural } from "../../core/prose/words.ts";
import { assumption, indent, inline, print } from "../terminal.ts";
import type { Mark } from "./mark.ts";

/** Prints each mark as it comes, so that a batch of any size needs the same memory. */
export interface Printer {
  add(mark: Mark): void;
  end(): void;
}

export function textPrinter(): Printer {
  let passed = 0;
  let total = 0;
  return {
    add({ file, sql, findings, assumedEncoding, ...mark }) {
      total += 1;
      if (mark.passed) passed += 1;
      print(`${mark.passed ? "PASS" : "FAIL"}  ${inline(file)}`);
      if (assumedEncoding) print(indent(`note: ${assumption(assumedEncoding)}`));
      if (mark.skipped) print(indent(formatLines(`note: ${mark.skipped}`)));
      for (const { line, text } of mark.notices ?? [])
        print(indent(formatLines(`line ${line}: ${text}`)));
      for (const finding of findings) print(`${indent(formatFinding(finding, sql))}\n`);
    },
    end: () =>
      print(
        `${plural(total, "answer")}: ${numeral(passed)} passed, ${numeral(total - passed)} failed.`,
      ),
  };
}

export function jsonPrinter(): Printer {
  // An item is held back until it is known whether a comma follows it.
  let held: string | undefined;
  return {
    add({
      file,
      passed,
      score,
      findings,
      goals,
      reading,
      notices,
      skipped,
      assumedEncoding,
      refused,
    }) {
      print(held === undefined ? "[" : `${held},`);
      const item = {
        file,
        passed,
        score,
        findings: findings.map(toJson),
        goals,
        notices,
        skipped,
        reading: readingToJson(reading),
        assumedEncoding,
        refused,
      };
      held = indent(JSON.stringify(item, undefined, 2));
    },
    end: () => print(held === undefined ? "[]" : `${held}\n]`),
  };
}

/** A column that holds an attribute in each of several roles is listed once for each. */
export function readingToJson(reading: Verdict["reading"]): object[] {
  return (reading?.columns ?? []).flatMap(({ table, column, attributes }) =>
    (attributes.length > 0 ? attributes : [null]).map((attribute) => ({
      table,
      column,
      attribute,
    })),
  );
}

export function toJson(finding: Finding): object {
  const { rule, severity, hint, ...rest } = finding;
  // A hint's corrected script is as long as the answer, and of use only in an editor.
  const brief = hint && { cause: hint.cause, fix: hint.fix };
  return { rule, severity, message: messageOf(finding), ...rest, hint: brief };
}

export function csvPrinter(): Printer {
  print(`${BOM}${csvRow(["file", "passed", "errors", "advice", "message", "assumed_encoding"])}`);
  return {
    add({ file, passed, findings, assumedEncoding = "" }) {
      const errors = errorsIn({ findings });
      const advice = findings.filter(({ severity }) => severity === "advice");
      const message = errors.map(messageOf).join(" ").replace(/\s+/g, " ");
      print(
        csvRow([file, `${passed}`, rulesOf(errors), rulesOf(advice), message, assumedEncoding]),
      );
    },
    end: () => undefined,
  };
}

function rulesOf(findings: Finding[]): string {
  return [...new Set(findings.map(({ rule }) => rule))].join(" ");
}
