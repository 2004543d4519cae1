import { type Finding, type Verdict, errorsIn, messageOf } from "../../checker/finding.ts";
import {
  ADVICE_RULES,
  BLOCKING_RULES,
  type Rubric,
  severityOf,
} from "../../core/exercises/rule-ids.ts";

/** One line at the top of a wrong answer, which says something about its errors. */
export interface Label {
  key: "expect" | "also" | "never" | "names" | "blameless" | "unsaid";
  items: string[];
}

const LINE = /^--[ \t]*(expect|also|never|names|blameless|unsaid):(.*)/;

export function readLabels(sql: string): Label[] {
  const header = /^(?:[ \t]*(?:--.*)?\n)*(?:--.*)?/.exec(sql)?.[0] ?? "";
  return header.split("\n").flatMap((line) => {
    const [, key, text = ""] = LINE.exec(line) ?? [];
    // A text may hold a comma. A rule or a table may not.
    const separator = key === "names" || key === "unsaid" ? "|" : /[|,]/;
    const items = text.split(separator).flatMap((it) => it.trim() || []);
    return key ? [{ key: key as Label["key"], items }] : [];
  });
}

/** What is wrong with the labels themselves. */
export function faultOfLabels(labels: Label[], rubric?: Rubric): string | undefined {
  const all: string[] = [...BLOCKING_RULES, ...ADVICE_RULES];
  const failing = [...BLOCKING_RULES, ...ADVICE_RULES].filter(
    (it) => severityOf(it, rubric) === "error",
  );
  const rules = `The rules are ${failing.join(", ")}.`;
  const given = (...keys: Label["key"][]): string[] =>
    labels.flatMap(({ key, items }) => (keys.includes(key) ? items : []));
  if (given("expect").length === 0) return `make its first line "-- expect: rule-id". ${rules}`;
  const unknown = [
    ...given("expect", "also").filter((id) => !failing.some((it) => it === id)),
    ...given("never").filter((id) => !all.includes(id)),
  ];
  return unknown[0] && `"${unknown[0]}" is not a rule that fails an answer. ${rules}`;
}

/** For each label that a failing verdict does not bear out, what is not so. */
export function unmetLabels(labels: Label[], verdict: Verdict): string[] {
  const errors = errorsIn(verdict);
  const found = [...new Set<string>(errors.map(({ rule }) => rule))];
  const fails = `fails with ${found.join(", ")}`;
  const quoted = (texts: string[]): string => texts.map((it) => `"${it}"`).join(" or ");
  return labels.flatMap(({ key, items }): string[] => {
    if (key === "expect" || key === "also") {
      const should = key === "also" ? "should also" : "should";
      return items.some((it) => found.includes(it))
        ? []
        : [`it ${should} fail with ${items.join(" or ")}, and ${fails}`];
    }
    if (key === "never") {
      return items
        .filter((it) => found.includes(it))
        .map((it) => `it should never fail with ${it}, and does`);
    }
    if (key === "names") {
      const isNamed = items.some((text) => errors.some((it) => textOf(it).includes(text)));
      return isNamed
        ? []
        : [`a finding or its evidence should name ${quoted(items)}, and none does`];
    }
    if (key === "blameless") {
      const blamed = items.filter((table) =>
        errors.some(({ headline }) => namesTable(headline, table)),
      );
      return blamed.map((table) => `no headline should name ${table}, and one does`);
    }
    const said = items.filter((text) =>
      errors.some((it) => messageOf(it).toLowerCase().includes(text.toLowerCase())),
    );
    return said.map((text) => `no finding should say ${quoted([text])}, and one does`);
  });
}

function textOf(finding: Finding): string {
  const evidence = finding.evidence.flatMap((it) => [
    it.caption,
    ...(it.kind === "sql" ? [it.sql] : [...it.columns, ...it.rows.flat()]),
  ]);
  return [messageOf(finding), finding.suggestion, ...evidence].join("\n");
}

function namesTable(headline: string, table: string): boolean {
  const spans = headline.match(/`[^`]*`/g) ?? [];
  return spans.some(
    (span) =>
      span === `\`${table}\`` || span.startsWith(`\`${table}.`) || span.startsWith(`\`${table} (`),
  );
}
