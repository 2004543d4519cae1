import {
  type Connection,
  SqlError,
  attemptWrite,
  rolledBack,
} from "../core/database/connection.ts";
import type { ScriptObserver, ScriptRun, SqlFailure } from "../core/database/script.ts";
import { splitStatements } from "../core/database/statements.ts";
import type { Exercise } from "../core/exercises/exercise.ts";
import { ADVICE_RULES, severityOf } from "../core/exercises/rule-ids.ts";
import { plural } from "../core/prose/words.ts";
import { OPEN_TRANSACTION } from "./advice/advice.ts";
import { adviceFor } from "./advice/all.ts";
import { type AnswerRun, prepare, resetSession, runAnswer } from "./answer.ts";
import { probedDesign } from "./design-probes/design.ts";
import { setOwnRowsAside } from "./design-probes/own-rows.ts";
import type { Facts } from "./facts.ts";
import { type Finding, type Verdict, errorsIn } from "./finding.ts";
import { designGoals } from "./goals.ts";
import { type JudgedDesign, judgeDesign, withPreamble } from "./judge-design.ts";
import { type Model, isWhole } from "./model/model.ts";
import { type ProbeReport, type Probing, prepareProbes } from "./probes/probes.ts";
import { describeReading } from "./reading.ts";
import { cannotJudge } from "./rules/cannot-judge.ts";
import { sqlError } from "./rules/sql-error.ts";
import { TooManyRows } from "./tables.ts";

export interface CheckObserver extends ScriptObserver {
  /** The time from now until the next statement, if there is one, is the checker's. */
  judging?(): void;
}

export interface Checked {
  verdict: Verdict;
  run: ScriptRun;
  /** The design as it was read. */
  model?: Model;
}

/** An answer that has been run. */
interface Attempt {
  exercise: Exercise;
  answer: string;
  run: AnswerRun;
  facts?: Facts;
  probing: Probing;
  /** What the script itself got wrong, whatever it built. */
  slips: Finding[];
}

/** Runs an answer on a clean database and judges it. The database is left as the answer left it. */
export async function checkAnswer(
  db: Connection,
  exercise: Exercise,
  answer: string,
  observer?: CheckObserver,
): Promise<Checked> {
  const facts = await prepare(db, exercise);
  const probing = prepareProbes(db, exercise);
  // An error is explained against the tables that its statement saw.
  let error: Finding | undefined;
  const run = runAnswer(db, answer, {
    ...observer,
    failed(failure) {
      observer?.failed?.(failure);
      observer?.judging?.();
      error ??= sqlError(db, answer, failure);
    },
  });
  observer?.judging?.();
  const wasRun = error !== undefined || !run.failure;
  if (run.failure) error ??= sqlError(db, answer, run.failure);
  const slips = error ? [withLaterFailures(error, run)] : run.leftOpen ? [OPEN_TRANSACTION] : [];
  const attempt = { exercise, answer, run, facts, probing, slips };
  try {
    if (!wasRun) return { run, verdict: unjudged(attempt, slips) };
    resetSession(db);
    const judge = (): Omit<Checked, "run"> => judgeAnswer(db, attempt);
    const { verdict, model } = facts ? rolledBack(db, judge) : judge();
    const findings = verdict.findings.map((it) => vetted(db, it));
    return { run, model, verdict: { ...verdict, findings } };
  } catch (cause) {
    if (!(cause instanceof SqlError || cause instanceof TooManyRows)) throw cause;
    return { run, verdict: unjudged(attempt, error ? slips : [cannotJudge(cause)]) };
  }
}

function withLaterFailures(error: Finding, { failures }: ScriptRun): Finding {
  if (failures.length < 2) return error;
  const later = `${plural(failures.length - 1, "later statement")} failed too, possibly because of this one.`;
  return { ...error, nextStep: `${error.nextStep} ${later}` };
}

function unjudged(
  { exercise: { design, severity }, probing }: Attempt,
  findings: Finding[],
): Verdict {
  return {
    passed: false,
    findings,
    goals: [...(design ? designGoals(design, severity) : []), ...probing.waiting],
  };
}

function judgeAnswer(db: Connection, attempt: Attempt): Omit<Checked, "run"> {
  const { exercise, answer, facts, slips } = attempt;
  const rated = (finding: Finding): Finding => ({
    ...finding,
    severity: severityOf(finding.rule, exercise.severity),
  });
  const hasFailed = errorsIn({ findings: slips.map(rated) }).some(
    ({ rule }) => rule === "sql-error",
  );
  const design = facts && judgeDesign(db, facts, answer, hasFailed ? withCause(attempt) : []);
  const probed = probe(db, attempt, design, hasFailed);
  const faults = [...slips, ...(design?.findings ?? []), ...probed.findings].map(rated);

  const isSound = errorsIn({ findings: faults }).length === 0;
  const advice = design ? adviceFor(design, isSound, faults).map(rated) : [];
  const findings = [...faults, ...advice].sort(
    (a, b) => Number(a.severity === "advice") - Number(b.severity === "advice"),
  );
  const errors = errorsIn({ findings });
  const outcome = design && {
    broken: findings
      .map(({ rule }) => rule)
      .filter((rule) => severityOf(rule, exercise.severity) === "error"),
    undecided: [...design.undecided, ...(isWhole(design.model) ? [] : ADVICE_RULES)],
  };
  const goals = [
    ...(facts ? designGoals(facts.goal, exercise.severity, outcome) : []),
    ...probed.goals,
  ];
  const reading = design && describeReading(design.model);
  return {
    model: design?.model,
    verdict: { passed: errors.length === 0, findings, goals, reading },
  };
}

/** The failures. If the first has its cause in an earlier `insert`, that one went wrong too. */
function withCause({ answer, run: { failure, failures }, slips }: Attempt): SqlFailure[] {
  const start = slips[0]?.place?.start ?? Infinity;
  if (!failure || start >= failure.statement.start) return failures;
  const statement = splitStatements(answer).find((it) => it.start <= start && start <= it.end);
  const isInsert = statement && /^insert\b/i.test(statement.sql);
  return isInsert ? [...failures, { ...failure, statement }] : failures;
}

/** After a failed statement, a probe that fails may only be missing what that statement would have made. */
function probe(
  db: Connection,
  attempt: Attempt,
  design: JudgedDesign | undefined,
  hasFailed: boolean,
): ProbeReport {
  const { exercise, answer, probing } = attempt;
  if (exercise.probes.length === 0) return { findings: [], goals: [] };
  // Probes speak through the design, so they wait until it holds the facts.
  if (design && !isWhole(design.model)) return { findings: [], goals: probing.waiting };
  const judge = (): ProbeReport =>
    probing.judge({ answer, design: design && probedDesign(design.model) });
  const { findings, goals } = design
    ? rolledBack(db, () => {
        setOwnRowsAside(db, design.model);
        return judge();
      })
    : judge();
  if (!hasFailed)
    return { findings: findings.map((it) => withPreamble(it, design?.filling)), goals };
  return {
    findings: [],
    goals: goals.map((it) => (it.state === "met" ? it : { ...it, state: "unknown" })),
  };
}

/** A suggestion is offered only if Postgres accepts it. */
function vetted(db: Connection, finding: Finding): Finding {
  const { suggestion } = finding;
  if (!suggestion) return finding;
  const outcome = rolledBack(db, () => attemptWrite(db, suggestion));
  return outcome instanceof SqlError ? { ...finding, suggestion: undefined } : finding;
}
