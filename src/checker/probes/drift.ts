import { type Connection, SqlError, attempt, rolledBack } from "../../core/database/connection.ts";
import { code } from "../../core/prose/words.ts";
import type { Evidence } from "../finding.ts";
import { type Shortfall, compareRows, refused, showTried } from "./compare.ts";
import { alike } from "./data-sets.ts";
import type { Material, Shape } from "./generate/shapes.ts";
import { shrink } from "./generate/shrink.ts";
import { type State, columnsOf, rowsOf } from "./generate/state.ts";
import { smallerWalks } from "./generate/smaller-walks.ts";
import { walk } from "./generate/walk.ts";
import { type Write, applied, writeSql } from "./generate/writes.ts";
import { type Trial, readsOld, runGiven, withOld } from "./statement.ts";
import { compareTable, readState } from "./tables.ts";

const WRITES = 40;
const LONGEST_QUOTED = 120;

interface Step {
  sql: string;
  /** For a generated write, its table and what that must hold afterward. */
  leaves?: { shape: Shape; state: State };
}

/** A failure, and how many steps it took. */
type Drift = Shortfall & { steps: number };

/** Makes the probe's `writes` and then generated ones, and finds one after which the copy is wrong. */
export function findDrift(
  db: Connection,
  trial: Trial,
  material?: Material,
): Shortfall | undefined {
  const prepared = (work: () => Shortfall | undefined): Shortfall | undefined =>
    rolledBack(db, () => runGiven(db, trial.given) ?? work());
  const written = (trial.writes ?? []).map((sql) => ({ sql }));
  const listed = written.length > 0 ? prepared(() => follow(db, trial, written)) : undefined;
  if (listed || !material) return listed;

  return prepared(() => {
    const start = readState(db, material.shapes);
    if ("explanation" in start) return start;
    const stepsFor = (writes: Write[]): Step[] => stepsOf(material.shapes, start, writes);
    const writes = walk(material, start, trial.tries ?? WRITES);
    const failure = follow(db, trial, stepsFor(writes), material);
    if (!failure) return undefined;

    /** To save time, only the last write is watched. */
    const again = (fewer: Write[]): Shortfall | undefined => {
      const steps = stepsFor(fewer);
      if (steps.length === 0) return undefined;
      const unwatched = steps.slice(0, -1).flatMap(({ sql }) => [sql, trial.after]);
      const lead = attempt(db, ["rollback to nflab_start", ...unwatched].join("\n;"));
      if (lead instanceof SqlError) return undefined;
      return alike(failure, follow(db, trial, steps.slice(-1), material));
    };
    const cost = (fewer: Write[]): number => stepsFor(fewer).length && 1 + fewer.length / 8;
    const smallest = (): Shortfall =>
      prepared(() => {
        db.query("savepoint nflab_start");
        const found = { input: writes.slice(0, failure.steps), failure: failure as Shortfall };
        const { input } = shrink(found, smallerWalks, again, cost);
        db.query("rollback to nflab_start");
        return follow(db, trial, stepsFor(input), material);
      }) ?? failure;
    return { ...failure, smallest };
  });
}

/** None, if one of the writes needs another that has been taken out. */
function stepsOf(shapes: Shape[], start: State, writes: Write[]): Step[] {
  const steps: Step[] = [];
  let state: State | undefined = start;
  for (const write of writes) {
    state = applied(shapes, state, write);
    if (!state) return [];
    steps.push({ sql: writeSql(write), leaves: { shape: write.shape, state } });
  }
  return steps;
}

/** Makes each write in turn, and stops at the first after which the copy is wrong. */
function follow(
  db: Connection,
  trial: Trial,
  steps: Step[],
  material?: Material,
): Drift | undefined {
  const { given, run, sameAs = "", after = "" } = trial;
  const done = [given];
  let copied: string[] = [];

  const queries = (): [string, string] => [withOld(db, run), withOld(db, sameAs)];

  function compare([copySql, truthSql]: [string, string], subject: string): Shortfall | undefined {
    const tried = (): Evidence =>
      showTried(...done, ...[run, sameAs].filter((sql) => !readsOld(sql)));
    const copy = attempt(db, copySql);
    if (copy instanceof SqlError) return refused(copy, [showTried(...done, copySql)]);
    const truth = attempt(db, truthSql);
    if (truth instanceof SqlError) return refused(truth, [tried()]);
    copied = copy.columns;
    const difference = compareRows(truth, copy, false, subject);
    return difference && { ...difference, evidence: [tried(), ...difference.evidence] };
  }

  function make({ sql, leaves }: Step, place: string): Shortfall | undefined {
    const before = queries();
    for (const statement of [sql, after].filter(Boolean)) {
      done.push(statement);
      const outcome = attempt(db, `${statement}\n; set constraints all immediate`);
      if (!(outcome instanceof SqlError)) continue;
      const subject = statement === sql ? place : `${code(after)} after ${place}`;
      const explanation = `Postgres refuses ${subject}: ${outcome.message}. It should work.`;
      return { ...refused(outcome, [showTried(...done)]), explanation };
    }
    if (leaves && material) {
      const { shape, state } = leaves;
      const columns = writtenColumns(material, shape, copied);
      const ignored = compareTable(db, shape, columns, rowsOf(state, shape.name));
      if (ignored) return { ...ignored, evidence: [showTried(...done), ...ignored.evidence] };
    }
    return compare(
      before,
      `The rows were right until ${place}. After it, the query that reads them`,
    );
  }

  const atFirst = compare(
    queries(),
    "The rows are wrong before any write. The query that reads them",
  );
  if (atFirst) return { ...atFirst, sign: atFirst.error ? atFirst.sign : "start", steps: 0 };
  for (const [at, step] of steps.entries()) {
    const number = material || steps.length === 1 ? "" : `write ${at + 1} of ${steps.length}, `;
    const name = step.sql.length > LONGEST_QUOTED ? "the last write below" : code(step.sql);
    const failure = make(step, number + name);
    if (failure) return { ...failure, statement: step.sql, steps: at + 1 };
  }
  return undefined;
}

/** The columns that hold just what was written: not the copy itself, and none left to a default. */
function writtenColumns({ changes }: Material, shape: Shape, copied: string[]): string[] {
  const inserts = changes.filter((it) => it.shape === shape && it.verb === "insert");
  return columnsOf(shape).filter(
    (name) =>
      inserts.every(({ columns }) => columns.includes(name)) &&
      (shape.key.includes(name) || !copied.includes(name)),
  );
}
