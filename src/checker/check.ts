import {
  type Connection,
  SqlError,
  attemptWrite,
  rolledBack,
} from "../core/database/connection.ts";
import type { ScriptObserver, ScriptRun } from "../core/database/script.ts";
import type { Exercise } from "../core/exercises/exercise.ts";
import { OPEN_TRANSACTION } from "./advice/advice.ts";
import { misleadingName, mixedNaming, nullableColumn, poorType } from "./advice/columns.ts";
import {
  lookupWithoutUnique,
  strictKey,
  unindexedForeignKey,
  uniqueAsPrimaryKey,
} from "./advice/keys.ts";
import { needlessSplit, needlessTable } from "./advice/tables.ts";
import { prepare, resetSession, runAnswer } from "./answer.ts";
import { probedDesign } from "./design-probes/design.ts";
import { readSchema } from "./design.ts";
import type { Facts } from "./facts.ts";
import type { Finding, Verdict } from "./finding.ts";
import { designGoals } from "./goals.ts";
import { interpret } from "./interpret.ts";
import { distance } from "./model.ts";
import { type Probing, prepareProbes } from "./probes/probes.ts";
import { cannotJudge } from "./rules/cannot-judge.ts";
import { sqlError } from "./rules/sql-error.ts";
import { TooManyRows } from "./tables.ts";

/** Given only to a design that passes: before that, it would bury the fault. */
const POLISH = [
  needlessSplit,
  needlessTable,
  uniqueAsPrimaryKey,
  strictKey,
  lookupWithoutUnique,
  nullableColumn,
  poorType,
  mixedNaming,
  unindexedForeignKey,
];

/** Runs an answer on a clean database and judges it. The database is left as the answer left it. */
export async function checkAnswer(
  db: Connection,
  exercise: Exercise,
  answer: string,
  observer?: ScriptObserver,
): Promise<{ verdict: Verdict; run: ScriptRun }> {
  const facts = await prepare(db, exercise);
  const probing = prepareProbes(db, exercise);
  const { leftOpen, ...run } = runAnswer(db, answer, observer);
  if (run.failure)
    return { run, verdict: unjudged(exercise, probing, sqlError(db, answer, run.failure)) };
  try {
    resetSession(db);
    const verdict = judgeAnswer(db, probing, answer, facts);
    if (leftOpen) verdict.findings.push(OPEN_TRANSACTION);
    return { run, verdict };
  } catch (error) {
    if (!(error instanceof SqlError || error instanceof TooManyRows)) throw error;
    return { run, verdict: unjudged(exercise, probing, cannotJudge(error)) };
  }
}

function unjudged({ design }: Exercise, { waiting }: Probing, finding: Finding): Verdict {
  return {
    passed: false,
    findings: [finding],
    goals: [...(design ? designGoals(design) : []), ...waiting],
  };
}

function judgeAnswer(db: Connection, probing: Probing, answer: string, facts?: Facts): Verdict {
  const judgement = facts && interpret(readSchema(db, facts.setupTables), facts);
  const model = judgement?.model;
  const errors = (judgement?.faults ?? []).map(({ rule, explain }): Finding => ({
    rule,
    severity: "error",
    ...explain(db),
  }));
  const goals = facts ? designGoals(facts.goal, judgement) : [];

  // Probes speak through the design, so they wait until it holds the facts.
  const canProbe = !model || distance(model) === 0;
  const probed = canProbe
    ? probing.judge({ answer, design: model && probedDesign(model) })
    : { findings: [], goals: probing.waiting };
  errors.push(...probed.findings);
  goals.push(...probed.goals);

  const passed = errors.length === 0;
  const advisers = passed ? [misleadingName, ...POLISH] : [misleadingName];
  const advice = model ? advisers.flatMap((advise) => advise(model)) : [];
  return { passed, goals, findings: [...errors, ...advice].map((it) => vetted(db, it)) };
}

/** A suggestion is offered only if Postgres accepts it. */
function vetted(db: Connection, finding: Finding): Finding {
  const { suggestion } = finding;
  if (!suggestion) return finding;
  const outcome = rolledBack(db, () => attemptWrite(db, suggestion));
  return outcome instanceof SqlError ? { ...finding, suggestion: undefined } : finding;
}
