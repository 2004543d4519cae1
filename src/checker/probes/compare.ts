import { type Cell, type Grid, type Result, SqlError } from "../../core/database/connection.ts";
import type { Probe } from "../../core/exercises/probe.ts";
import { showRows } from "../evidence/rows.ts";
import type { Evidence } from "../finding.ts";
import { plainNumber } from "../matching/lens.ts";
import { code, list, plural } from "../../core/prose/words.ts";
import { rowKey } from "../tables.ts";

export interface Shortfall {
  explanation: string;
  evidence: Evidence[];
}

/** 8.50 is 8.5, and an exercise's `true` is Postgres's `t`. */
function keyOf(row: Cell[]): string {
  return rowKey(row.map((cell) => cell && plainNumber(cell.replace(/^(t)rue$|^(f)alse$/, "$1$2"))));
}

/** The rows of `all` that `some` does not account for, counting repeats. */
export function without(all: Cell[][], some: Cell[][]): Cell[][] {
  const left = new Map<string, number>();
  for (const key of some.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
  return all.filter((row) => {
    const spare = left.get(keyOf(row)) ?? 0;
    left.set(keyOf(row), spare - 1);
    return spare <= 0;
  });
}

export function compareRows(
  expected: Grid,
  actual: Grid,
  ordered: boolean,
  captions = { missing: "Expected, and not returned", spurious: "Returned, and not expected" },
): Shortfall | undefined {
  const width = expected.rows[0]?.length ?? actual.columns.length;
  if (width !== actual.columns.length) {
    const explanation = `It should return ${plural(width, "column")}, and returns ${actual.columns.length}.`;
    return { explanation, evidence: [showRows("What it returns", "spurious", actual)] };
  }
  const missing = { ...expected, rows: without(expected.rows, actual.rows) };
  const extra = { ...actual, rows: without(actual.rows, expected.rows) };
  if (missing.rows.length + extra.rows.length > 0) {
    return {
      explanation: "It does not return the rows that it should.",
      evidence: [
        showRows(captions.missing, "missing", missing),
        showRows(captions.spurious, "spurious", extra),
      ].filter(({ rows }) => rows.length > 0),
    };
  }
  if (!ordered || expected.rows.map(keyOf).join() === actual.rows.map(keyOf).join())
    return undefined;
  return {
    explanation: "The rows are right, but in the wrong order.",
    evidence: [
      showRows("The order expected", "missing", expected),
      showRows("The order returned", "spurious", actual),
    ],
  };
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
): Shortfall | undefined {
  if (!(outcome instanceof SqlError)) {
    const rows = outcome.rows.length > 0 ? [showRows("What it returned", "conflict", outcome)] : [];
    return {
      explanation: "Postgres should refuse this, and accepts it.",
      evidence: [tried, ...rows],
    };
  }
  if (codes.some((code) => outcome.fields.code.startsWith(code))) return undefined;
  return {
    explanation: `Postgres refuses this, but for another reason: ${outcome.message}.`,
    evidence: [tried],
  };
}

export function refused(error: SqlError, evidence: Evidence[]): Shortfall {
  return { explanation: `This should work, and Postgres refuses it: ${error.message}.`, evidence };
}

export function showSql(caption: string, ...statements: string[]): Evidence {
  return { kind: "sql", caption, sql: `${statements.filter(Boolean).join(";\n")};` };
}
