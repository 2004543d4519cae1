/** The rules that fail an answer. For one cause, the earlier rule hides the later. */
export const BLOCKING_RULES = [
  "sql-error",
  "timeout",
  "missing-attribute",
  "not-atomic",
  "partial-dependency",
  "transitive-dependency",
  "determinant-not-key",
  "multivalued-dependency",
  "lossy-join",
  "lost-dependency",
  "lost-data",
  "missing-primary-key",
  "unenforced-key",
  "missing-foreign-key",
  "failed-probe",
  "cannot-judge",
] as const;

export const ADVICE_RULES = [
  "open-transaction",
  "own-rows",
  "needless-split",
  "needless-table",
  "unique-as-primary-key",
  "strict-key",
  "lookup-without-unique",
  "misleading-name",
  "nullable-column",
  "poor-type",
  "mixed-naming",
  "unindexed-foreign-key",
] as const;

export type BlockingRule = (typeof BLOCKING_RULES)[number];
export type AdviceRule = (typeof ADVICE_RULES)[number];
export type RuleId = BlockingRule | AdviceRule;
export type Severity = "error" | "advice";

/** An exercise's own severity for some rules. */
export type Rubric = Partial<Record<RuleId, Severity>>;

export function severityOf(rule: RuleId, rubric: Rubric = {}): Severity {
  return rubric[rule] ?? (ADVICE_RULES.some((it) => it === rule) ? "advice" : "error");
}
