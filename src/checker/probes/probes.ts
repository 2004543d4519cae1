import { type Table, readCatalog } from "../../core/database/catalog.ts";
import { type Connection, SqlError } from "../../core/database/connection.ts";
import { isQuery, splitStatements } from "../../core/database/statements.ts";
import { type Exercise, ExerciseError } from "../../core/exercises/exercise.ts";
import type { Aim, Probe } from "../../core/exercises/probe.ts";
import type { Finding, GoalStatus } from "../finding.ts";
import { type Failure, findingsOf } from "./findings.ts";
import { readMaterial } from "./generate/material.ts";
import { readKept } from "./kept.ts";
import { type Context, type ReadyProbe, type Subject, runProbe } from "./probe.ts";

export interface ProbeReport {
  findings: Finding[];
  /** One for each probe and each of its rules, in order. */
  goals: GoalStatus[];
}

export interface Probing {
  /** Tries every probe on the database that the answer left, and leaves that as it was. */
  judge(subject: Subject): ProbeReport;
  /** Like `judge`, but it stops at the first failure, and explains nothing. */
  passes(subject: Subject): boolean;
  /** The goals of an answer that cannot be probed yet. */
  waiting: GoalStatus[];
}

/** Call it when the database holds what an answer starts from, before the answer runs. */
export function prepareProbes(db: Connection, { probes }: Exercise): Probing {
  const catalog = probes.some((it) => it.data ?? it.changes) ? readCatalog(db) : [];
  const ready = probes.map((probe) => makeReady(db, catalog, probe));
  return {
    waiting: probes.flatMap(aimsOf).map(({ goal }) => ({ label: goal, state: "unknown" })),
    passes(subject) {
      const context = contextOf(subject, true);
      return ready.every((it) => !runProbe(db, it, context).some(Boolean));
    },
    judge(subject) {
      const context = contextOf(subject, false);
      const goals: GoalStatus[] = [];
      const failures: Failure[] = [];
      for (const it of ready) {
        const outcomes = runProbe(db, it, context);
        for (const [at, aim] of aimsOf(it.probe).entries()) {
          const outcome = outcomes[at];
          const state = outcome === "untried" ? "unknown" : outcome ? "unmet" : "met";
          goals.push({ label: aim.goal, state });
          if (typeof outcome === "object") failures.push({ aim, shortfall: outcome });
        }
      }
      return { goals, findings: findingsOf(db, failures, subject.answer) };
    },
  };
}

/** A query has one set of rows to get right, so the probes that compare them are one group. */
function aimsOf(probe: Probe): Aim[] {
  const comparesQuery = probe.run?.includes("{{answer}}") && !probe.plan;
  return [{ group: comparesQuery ? "query" : undefined, ...probe }, ...(probe.rules ?? [])];
}

function contextOf(subject: Subject, hasty: boolean): Context {
  return { ...subject, query: splitStatements(subject.answer).findLast(isQuery)?.sql, hasty };
}

function makeReady(db: Connection, catalog: Table[], probe: Probe): ReadyProbe {
  try {
    return {
      probe,
      material: (probe.data ?? probe.changes) && readMaterial(db, catalog, probe),
      kept: (probe.keeps ?? []).map((source) => readKept(db, source)),
    };
  } catch (error) {
    if (!(error instanceof SqlError || error instanceof ExerciseError)) throw error;
    throw new ExerciseError(`exercise.yaml: in the probe "${probe.goal}", ${error.message}.`);
  }
}
