import {
  type Connection,
  type Result,
  SqlError,
  attempt,
  attemptWrite,
  rolledBack,
} from "../../core/database/connection.ts";
import { isQuery, splitStatements } from "../../core/database/statements.ts";
import { isDesignProbe } from "../../core/exercises/design-probe.ts";
import type { Probe } from "../../core/exercises/probe.ts";
import type { Finding } from "../finding.ts";
import {
  type Shortfall,
  comparePlan,
  compareRefusal,
  compareRows,
  refused,
  showSql,
} from "./compare.ts";
import { findDrift } from "./drift.ts";

/** What probes need of a design, once it has been read. */
export interface ProbedDesign {
  /** The query that `{{facts}}` stands for. */
  facts(): string;
  /** Tries a probe that speaks in attributes: after its `given`, in a transaction that is rolled back. */
  tryProbe(db: Connection, probe: Probe): Shortfall | undefined;
}

export interface Subject {
  answer: string;
  design?: ProbedDesign;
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

function tryProbe(
  db: Connection,
  probe: Probe,
  { answer, design }: Subject,
): Shortfall | undefined {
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
        (_, name) => (name === "answer" ? query?.sql : design?.facts()) ?? "",
      )
      .replace(/;$/, "");

  const given = expand(probe.given);
  const prepared = attempt(db, given);
  if (prepared instanceof SqlError) return refused(prepared, [showSql("What was tried", given)]);
  if (isDesignProbe(probe)) return design?.tryProbe(db, probe);
  if (probe.writes) {
    return findDrift(db, {
      given,
      run: expand(probe.run),
      sameAs: expand(probe.sameAs),
      writes: probe.writes.map((sql) => expand(sql)),
      after: expand(probe.after),
    });
  }
  const run = expand(probe.run);
  const statement = probe.plan ? `explain (costs off)\n${run}` : run;
  const tried = showSql("What was tried", given, statement);
  const outcome = attemptWrite(db, statement);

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
