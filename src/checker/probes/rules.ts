import { type Connection, SqlError, attempt } from "../../core/database/connection.ts";
import type { Rule } from "../../core/exercises/probe.ts";
import { showRows } from "../evidence/rows.ts";
import { type Shortfall, compareRefusal, refused, showTried } from "./compare.ts";
import { candidates } from "./generate/candidates.ts";
import { type Case, foresee } from "./generate/foresee.ts";
import type { Material, Row } from "./generate/shapes.ts";
import { columnsOf, rowsOf } from "./generate/state.ts";
import { mostVaried } from "./generate/variety.ts";
import { applied, writeSql } from "./generate/writes.ts";
import { type Trial, runGiven } from "./statement.ts";
import { compareTable, readState } from "./tables.ts";

const WRITES = 100;

/** A value that does not fit its type, a constraint, a view's check option, or a trigger's RAISE. */
const REFUSALS = ["22", "23", "44", "P0"];

/** How a goal fared. One that could not be tried is "untried". */
export type Outcome = Shortfall | "untried" | undefined;

/**
 * Tries generated writes, inside a transaction. One that breaks no rule must be stored, and any
 * other refused. It returns the outcome of the probe's own goal, and then that of each rule.
 */
export function tryRules(
  db: Connection,
  trial: Trial,
  material: Material,
  hasty: boolean,
): Outcome[] {
  const { given, rules = [] } = trial;
  const stopped = (failure: Shortfall): Outcome[] => [
    failure,
    ...rules.map((): Outcome => "untried"),
  ];
  const state = runGiven(db, given) ?? readState(db, material.shapes);
  if ("explanation" in state) return stopped(state);
  const already = rules.map((rule) => findBreach(db, rule));
  if (already.some(Boolean)) return ["untried", ...already.map((it) => it ?? "untried")];

  const cases = foresee(db, rules, state, candidates(material, state));
  const simple = mostVaried(
    cases.filter(({ broken }) => broken.length < 2),
    state,
    trial.tries ?? WRITES,
  );
  const compound = mostVaried(
    cases.filter(({ broken }) => broken.length > 1),
    state,
    simple.length / 10,
  );
  db.query("set constraints all immediate; savepoint nflab_start");
  const failures: (Shortfall | undefined)[] = [undefined, ...rules.map(() => undefined)];
  for (const it of [...simple, ...compound]) {
    const goals = it.broken.length > 0 ? it.broken.map((at) => at + 1) : [0];
    if (goals.some((at) => failures[at])) continue;
    const rows = rowsOf(applied(material.shapes, state, it.write) ?? state, it.write.shape.name);
    const failure = tryCase(db, trial, it, rows);
    failures[goals[0] ?? 0] = failure;
    if (failure && hasty) break;
  }
  // A constraint that refuses too much is often the one that refuses too little.
  return failures.map(
    (it, at) => it && { ...it, secondary: it.secondary || (at > 0 && !!failures[0]) },
  );
}

/** `rows` are those that the write's table should hold if it is accepted. */
function tryCase(
  db: Connection,
  trial: Trial,
  { write, broken }: Case,
  rows: Row[],
): Shortfall | undefined {
  const { given, rules = [], fails = REFUSALS } = trial;
  const statement = writeSql(write);
  const tried = showTried(given, statement);
  const failed = (it?: Shortfall): Shortfall | undefined => it && { ...it, statement };
  const result = attempt(db, `rollback to nflab_start; ${statement}`);
  if (result instanceof SqlError)
    return failed(
      broken.length > 0 ? compareRefusal(fails, result, tried) : refused(result, [tried]),
    );

  const columns = columnsOf(write.shape).filter((name) => rows.every((row) => name in row));
  const ignored = compareTable(db, write.shape, columns, rows);
  if (broken.length === 0)
    return failed(ignored && { ...ignored, evidence: [tried, ...ignored.evidence] });
  const [breach] = rules.flatMap((rule, at) => (broken.includes(at) && findBreach(db, rule)) || []);
  // A write need not be refused if other rows follow it, as they do under ON DELETE CASCADE.
  if (!ignored && !breach) return undefined;
  const accepted = compareRefusal(fails, result, tried, given);
  return failed(accepted && { ...accepted, evidence: [tried, ...(breach?.evidence ?? [])] });
}

function findBreach(db: Connection, { brokenBy }: Rule): Shortfall | undefined {
  const found = attempt(db, brokenBy);
  // The transaction has failed, so the later rules fail too. They are secondary.
  if (found instanceof SqlError)
    return { ...refused(found, [showTried(brokenBy)]), secondary: true };
  if (found.rows.length === 0) return undefined;
  return {
    sign: "start",
    explanation: "After your script has run, some rows break this rule.",
    evidence: [showRows("What then breaks the rule", "conflict", found)],
    secondary: true,
  };
}
