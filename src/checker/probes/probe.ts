import {
  type Connection,
  type Result,
  SqlError,
  attempt,
  attemptWrite,
  rolledBack,
} from "../../core/database/connection.ts";
import { isQuery, splitStatements } from "../../core/database/statements.ts";
import type { Probe } from "../../core/exercises/exercise.ts";
import { showRows } from "../evidence/rows.ts";
import type { Evidence, Finding } from "../finding.ts";
import type { Model } from "../model.ts";
import { selectJoin } from "../sql/select.ts";
import { type Shortfall, comparePlan, compareRows, refused, showSql } from "./compare.ts";
import { findDrift } from "./drift.ts";
import { writeAttributes } from "./write.ts";

export interface Subject {
  answer: string;
  /** The design as it was read, when the exercise has one. */
  model?: Model;
}

/** Tries a probe on the answer's database, and leaves that as it was. */
export function runProbe(db: Connection, probe: Probe, subject: Subject): Finding | undefined {
  const shortfall = rolledBack(db, () => tryProbe(db, probe, subject));
  if (!shortfall) return undefined;
  return {
    rule: "failed-probe",
    severity: "error",
    headline: `Not yet true: ${probe.goal.replace(/\.?$/, ".")}`,
    explanation: shortfall.explanation,
    nextStep: probe.advice ?? "",
    evidence: shortfall.evidence,
  };
}

function tryProbe(db: Connection, probe: Probe, { answer, model }: Subject): Shortfall | undefined {
  const query = splitStatements(answer).findLast(isQuery);
  const texts = [probe.given, probe.run, probe.sameAs, probe.after];
  if (!query && texts.some((text) => text?.includes("{{answer}}"))) {
    return {
      explanation: "This is tried on the last SELECT in your script, and there is none.",
      evidence: [],
    };
  }
  const expand = (sql = ""): string =>
    sql
      .replace(
        /\{\{(answer|facts)\}\}/g,
        (_, name) => (name === "answer" ? query?.sql : model && selectJoin(model)) ?? "",
      )
      .replace(/;$/, "");

  const given = expand(probe.given);
  const prepared = attempt(db, given);
  if (prepared instanceof SqlError) return refused(prepared, [showSql("What was tried", given)]);
  if (probe.writes) {
    return findDrift(db, {
      given,
      run: expand(probe.run),
      sameAs: expand(probe.sameAs),
      writes: probe.writes.map((sql) => expand(sql)),
      after: expand(probe.after),
    });
  }
  const write = probe.write && model && writeAttributes(db, model, probe.write);
  const run = write ? write.sql : expand(probe.run);
  const statement = probe.plan ? `explain (costs off)\n${run}` : run;
  const tried = showSql("What was tried", given, statement);
  const outcome = write?.refusal ?? attemptWrite(db, statement);

  if (probe.fails) return compareRefusal(probe.fails, outcome, tried);
  if (outcome instanceof SqlError) return refused(outcome, [tried]);
  const shortfall = compareResult(db, probe, outcome, expand(probe.sameAs));
  return shortfall && { ...shortfall, evidence: [tried, ...shortfall.evidence] };
}

function compareResult(
  db: Connection,
  probe: Probe,
  result: Result,
  sameAs: string,
): Shortfall | undefined {
  if (probe.plan) return comparePlan(probe.plan, result);
  if (probe.rows)
    return compareRows({ columns: result.columns, rows: probe.rows }, result, probe.ordered);
  if (!sameAs) return undefined;
  const expected = attempt(db, sameAs);
  return expected instanceof SqlError
    ? refused(expected, [])
    : compareRows(expected, result, probe.ordered);
}

function compareRefusal(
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
