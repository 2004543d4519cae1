import { type Cell, type Grid, type Result, SqlError } from "../../core/database/connection.ts";
import type { Sign } from "../../core/exercises/advice.ts";
import type { Probe } from "../../core/exercises/probe.ts";
import { showRows } from "../evidence/rows.ts";
import type { Evidence, RowsEvidence } from "../finding.ts";
import { code, list, plural } from "../../core/prose/words.ts";
import { describe, keyOf, without } from "./difference.ts";

export interface Shortfall {
  explanation: string;
  evidence: Evidence[];
  /** The way in which it failed. Advice depends on this and the next two. */
  sign?: Sign;
  /** Postgres's refusal, if that is what went wrong. */
  error?: SqlError;
  /** The statement that went wrong. */
  statement?: string;
  /** The same failure on the smallest input that is found. It is asked for only if it is shown. */
  smallest?(): Shortfall;
  /** It may only follow from an earlier failure, and is then not shown. */
  secondary?: boolean;
}

/** Up to this many rows, both results are shown whole. Past it, only the rows that differ are. */
const SHOWN_WHOLE = 8;

/** `subject` is what the sentence calls the source of the actual rows. */
export function compareRows(
  expected: Grid,
  actual: Grid,
  ordered: boolean,
  subject = "It",
): Shortfall | undefined {
  const width = expected.rows[0]?.length ?? actual.columns.length;
  if (width !== actual.columns.length) {
    return {
      sign: "columns",
      explanation: `${subject} should return ${plural(width, "column")}, and returns ${actual.columns.length}.`,
      evidence: [showRows("Returned", "spurious", actual)],
    };
  }
  const missing = without(expected.rows, actual.rows);
  const extra = without(actual.rows, expected.rows);
  if (missing.length + extra.length > 0) {
    const [sign, fault] = describe(expected.rows, actual, missing, extra);
    const isSmall = Math.max(expected.rows.length, actual.rows.length) <= SHOWN_WHOLE;
    const evidence = isSmall
      ? [
          among("Expected", "missing", expected, missing),
          among("Returned", "spurious", actual, extra),
        ]
      : [
          showRows("Expected, and not returned", "missing", { ...expected, rows: missing }),
          showRows("Returned, and not expected", "spurious", { ...actual, rows: extra }),
        ];
    return {
      sign,
      explanation: `${subject} ${fault}.`,
      evidence: evidence.filter(({ rows }) => rows.length > 0),
    };
  }
  if (!ordered || expected.rows.map(keyOf).join() === actual.rows.map(keyOf).join())
    return undefined;
  return {
    sign: "order",
    explanation: "The rows are right, but in the wrong order.",
    evidence: [
      showRows("The order expected", "missing", expected),
      showRows("The order returned", "spurious", actual),
    ],
  };
}

function among(
  caption: string,
  mark: RowsEvidence["mark"],
  all: Grid,
  marked: Cell[][],
): RowsEvidence {
  // In one order, the two results can be read side by side.
  const rows = all.rows.toSorted((a, b) =>
    keyOf(a).localeCompare(keyOf(b), "en", { numeric: true }),
  );
  const markedRows = marked.map((row) => rows.indexOf(row));
  return { ...showRows(caption, mark, { ...all, rows }), markedRows };
}

export function comparePlan(
  { has, lacks }: NonNullable<Probe["plan"]>,
  plan: Grid,
): Shortfall | undefined {
  const options = (wanted: string): string[] => wanted.split("|").map((it) => it.trim());
  const shows = (wanted: string, rows = plan.rows): boolean =>
    rows.some(([line]) => options(wanted).some((it) => `${line} `.includes(`${it} `)));
  const faults = [
    ...has
      .filter((it) => !shows(it))
      .map((it) => `should have ${options(it).map(code).join(" or ")}`),
    ...lacks
      .filter((it) => shows(it))
      .map((it) => `still has ${options(it).map(code).join(" or ")}`),
  ];
  if (faults.length === 0) return undefined;
  const markedRows = [...plan.rows.keys()].filter((at) =>
    lacks.some((it) => shows(it, plan.rows.slice(at, at + 1))),
  );
  return {
    sign: "plan",
    explanation: `The plan ${list(faults)}.`,
    evidence: [
      { ...showRows("The plan", "conflict", plan), rows: plan.rows, omitted: 0, markedRows },
    ],
  };
}

export function compareRefusal(
  codes: string[],
  outcome: Result | SqlError,
  tried: Evidence,
  given = "",
): Shortfall | undefined {
  if (!(outcome instanceof SqlError)) {
    const rows = outcome.rows.length > 0 ? [showRows("What it returned", "conflict", outcome)] : [];
    return {
      sign: "accepted",
      explanation: `Postgres should refuse ${given ? "the last statement below" : "this"}, and accepts it.`,
      evidence: [tried, ...rows],
    };
  }
  if (codes.some((code) => outcome.fields.code.startsWith(code))) return undefined;
  return {
    sign: "broken",
    error: outcome,
    explanation: `Postgres refuses this, but for another reason: ${outcome.message}.`,
    evidence: [tried],
  };
}

/** A statement that names what is not there never reached the rule that it was to try. */
function isBroken({ fields: { code } }: SqlError): boolean {
  return /^(42(?!501)|3F)/.test(code);
}

export function refused(error: SqlError, evidence: Evidence[], subject = "This"): Shortfall {
  return {
    sign: isBroken(error) ? "broken" : "refused",
    error,
    explanation: `${subject} should work, and Postgres refuses it: ${error.message}.`,
    evidence,
  };
}

export function showSql(caption: string, ...statements: string[]): Evidence {
  const sql = `${statements.filter(Boolean).join(";\n")};`;
  // The page can run this, and these settings do nothing outside a transaction.
  const needsBlock = /\bset (local|transaction)\b/i.test(sql);
  return { kind: "sql", caption, sql: needsBlock ? `begin;\n${sql}` : sql };
}

export const showTried = (...statements: string[]): Evidence =>
  showSql("What was tried", ...statements);
