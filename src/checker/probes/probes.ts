import type { Connection } from "../../core/database/connection.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import type { Finding, GoalStatus } from "../finding.ts";
import { type Subject, runProbe } from "./probe.ts";

export interface ProbeReport {
  findings: Finding[];
  /** One for each probe, in order. */
  goals: GoalStatus[];
}

export interface Probing {
  /** Tries every probe on the database that the answer left, and leaves that as it was. */
  judge(subject: Subject): ProbeReport;
  /** The goals of an answer that cannot be probed yet. */
  waiting: GoalStatus[];
}

/** Call it when the database holds what an answer starts from, before the answer runs. */
export function prepareProbes(db: Connection, { probes }: Exercise): Probing {
  return {
    waiting: probes.map(({ goal }) => ({ label: goal, state: "unknown" })),
    judge(subject) {
      const failures = probes.map((probe) => runProbe(db, probe, subject));
      return {
        findings: failures.filter((it) => it !== undefined),
        goals: probes.map(({ goal }, at) => ({
          label: goal,
          state: failures[at] ? "unmet" : "met",
        })),
      };
    },
  };
}
