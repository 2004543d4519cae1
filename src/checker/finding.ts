import type { ErrorFields, Grid } from "../core/database/connection.ts";
import type { RuleId, Severity } from "../core/exercises/rule-ids.ts";
import type { SqlHint } from "../core/sql-hints/explain.ts";

export { ADVICE_RULES, BLOCKING_RULES } from "../core/exercises/rule-ids.ts";
export type { AdviceRule, BlockingRule, RuleId } from "../core/exercises/rule-ids.ts";

/** Rows to draw. The marked cells are where the marked rows and columns cross. */
export interface RowsEvidence extends Grid {
  kind: "rows";
  caption: string;
  /** Indexes into `rows`. */
  markedRows: number[];
  /** Indexes into `columns`. When there are none, whole rows are marked. */
  markedColumns: number[];
  mark: "repeated" | "spurious" | "missing" | "conflict";
  /** How many more rows there are than are shown. */
  omitted: number;
}

/** SQL that shows the fault when it is run after the answer. */
export interface SqlEvidence {
  kind: "sql";
  caption: string;
  sql: string;
}

export type Evidence = RowsEvidence | SqlEvidence;

/** Where in the answer a finding points: offsets from 0, line and column from 1. */
export interface Place {
  start: number;
  end: number;
  line: number;
  column: number;
}

/** Its prose is plain text, with `backticks` round names and code. */
export interface Finding {
  rule: RuleId;
  severity: Severity;
  headline: string;
  explanation: string;
  nextStep: string;
  /** A statement that mends it, when run after the answer. */
  suggestion?: string;
  evidence: Evidence[];
  place?: Place;
  hint?: SqlHint;
  /** What Postgres said, which the explanation ends with too. */
  postgres?: ErrorFields;
}

export interface GoalStatus {
  label: string;
  /** "unknown" when an earlier fault kept it from being judged. */
  state: "met" | "unmet" | "unknown";
}

/** What the checker took one column of the design for. */
export interface ColumnReading {
  table: string;
  column: string;
  /** The column as it is written in `comment on column`. */
  sql: string;
  /** One for each role. A column of the learner's own has none. */
  attributes: string[];
  /** For a foreign key to an id, the table that it references. */
  references?: string;
  pinned: boolean;
}

export interface Verdict {
  passed: boolean;
  /** Blocking findings first. */
  findings: Finding[];
  goals: GoalStatus[];
  /** What Postgres remarked as the answer ran, for a reader who does not see the run. */
  notices?: { line: number; text: string }[];
  /** A line on what in the answer has no meaning here, and was left out. */
  skipped?: string;
  /** Present when a design was read. */
  reading?: { attributes: string[]; columns: ColumnReading[] };
}

export interface Grade extends Verdict {
  /** From 0 to 1: how much of the way to a right answer it has come. It is 1 only for a pass. */
  score: number;
}

/** A finding as one paragraph. */
export function messageOf({ headline, explanation, nextStep }: Finding): string {
  return [headline, explanation, nextStep].filter(Boolean).join(" ");
}

/** The findings that fail an answer. */
export function errorsIn({ findings }: Pick<Verdict, "findings">): Finding[] {
  return findings.filter(({ severity }) => severity === "error");
}
