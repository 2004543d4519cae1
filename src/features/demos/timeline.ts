import type { Cell, Connection } from "../../core/database/connection.ts";
import { quoteLiteral } from "../../core/database/quote.ts";
import { type ScriptRun, runScript } from "../../core/database/script.ts";
import { ExerciseError } from "../../core/exercises/exercise.ts";
import { type Expectation, type Reply, mismatch } from "./expectation.ts";
import { loadSetup } from "./setup.ts";
import { type Watch, ask, readWatches, unmetWatches } from "./watch.ts";

export type Client = "A" | "B";

export interface Turn {
  client: Client;
  say: string;
  /** `{{name}}` stands for the value that this client last read from a column of that name. */
  sql: string;
  /** False for what one connection cannot run. It is only shown. */
  live: boolean;
  then?: string;
  expect?: Expectation;
  watched: Record<string, Expectation>;
}

export interface Variant {
  name: string;
  /** The claim that the rule holds at the end, or that it does not. */
  holds: boolean;
  steps: Turn[];
}

/** See docs/demonstrations.md. */
export interface Timeline {
  title: string;
  setup: string;
  clients: Record<Client, string>;
  overlap: string;
  watch: Watch[];
  /** Its query returns one row, with a boolean `holds` and the columns that `figures` names. */
  rule: { name: string; sql: string; figures: string };
  variants: Variant[];
}

export interface Moment {
  /** As it was sent, with the client's values in it. */
  sql: string;
  /** Absent when the step is not live. */
  run?: ScriptRun;
  /** What is committed, after the step. */
  watches: Reply[];
}

export interface TimelineRun {
  start: Reply[];
  moments: Moment[];
  /** Present once every step is taken. */
  outcome?: { holds: boolean; figures: string };
}

export interface TimelineInput {
  timeline: Pick<Timeline, "setup" | "watch" | "rule">;
  steps: Turn[];
  /** How many of the steps to take. */
  taken: number;
}

type Values = Map<string, Cell>;

/** Plays two clients on the one connection. */
export async function playTimeline(db: Connection, input: TimelineInput): Promise<TimelineRun> {
  const { timeline, steps, taken } = input;
  await loadSetup(db, timeline.setup);
  const start = readWatches(db, timeline.watch);
  const read: Record<Client, Values> = { A: new Map(), B: new Map() };
  let watches = start;
  let holder: Client | undefined;

  const moments = steps.slice(0, taken).map(({ client, live, sql: template }, at): Moment => {
    const sql = fill(template, read[client], asLiteral);
    if (!live) return { sql, watches };
    if (holder && holder !== client) {
      throw new ExerciseError(
        `step ${at + 1} would run inside ${holder}'s transaction. End that, or prepare it, first.`,
      );
    }
    const run = runScript(db, sql);
    for (const result of run.results)
      read[client] = new Map([...read[client], ...valuesOf({ result })]);
    holder = db.transaction === "idle" ? undefined : client;
    // Read inside a client's transaction, a watch would see its changes and join in its conflicts.
    if (!holder) watches = readWatches(db, timeline.watch);
    return { sql, run, watches };
  });
  return { start, moments, outcome: taken < steps.length ? undefined : judge(db, timeline.rule) };
}

function judge(db: Connection, rule: Timeline["rule"]): TimelineRun["outcome"] {
  if (db.transaction !== "idle" || db.query("select from pg_prepared_xacts").rowCount > 0) {
    throw new ExerciseError("it ends with a transaction open. Commit it, or roll it back.");
  }
  const reply = ask(db, rule.sql);
  const values = valuesOf(reply);
  const holds = values.get("holds");
  if (holds !== "t" && holds !== "f") {
    const cause = reply.error ? `fails: ${reply.error.message}` : "needs one row, with `holds`";
    throw new ExerciseError(`the rule's query ${cause}.`);
  }
  return { holds: holds === "t", figures: fill(rule.figures, values, (cell) => cell ?? "NULL") };
}

/** The values of a result that is one row, by column. */
function valuesOf({ result }: Reply): Values {
  if (result?.rowCount !== 1) return new Map();
  return new Map(result.columns.map((name, at) => [name, result.rows[0]?.[at] ?? null]));
}

function fill(template: string, values: Values, write: (cell: Cell) => string): string {
  return template.replace(/\{\{(\w+)\}\}/g, (whole, name: string) => {
    const value = values.get(name);
    if (value === undefined) throw new ExerciseError(`${whole} is used before it has been read.`);
    return write(value);
  });
}

function asLiteral(cell: Cell): string {
  return cell !== null && /^(0|[1-9]\d*)(\.\d+)?$/.test(cell) ? cell : quoteLiteral(cell);
}

/** Plays each variant to its end, and returns the claims that are not borne out. */
export async function disproveTimeline(
  timeline: Timeline,
  play: (input: TimelineInput) => Promise<TimelineRun>,
): Promise<string[]> {
  const untrue: string[] = [];
  for (const variant of timeline.variants) {
    const { name, steps } = variant;
    const messages = await play({ timeline, steps, taken: steps.length }).then(
      (run) => disproveVariant(timeline.watch, variant, run),
      (error: Error) => (error instanceof ExerciseError ? [error.message] : Promise.reject(error)),
    );
    untrue.push(...messages.map((message) => `"${name}": ${message}`));
  }
  return untrue;
}

function disproveVariant(watch: Watch[], { steps, holds }: Variant, played: TimelineRun): string[] {
  const untrue = played.moments.flatMap(({ run, watches }, at) =>
    [
      run && mismatch(steps[at]?.expect, { error: run.failure, result: run.results.at(-1) }),
      ...unmetWatches(watch, steps[at]?.watched ?? {}, watches),
      ...watches.map(({ error }) => error && `a watch fails: ${error.message}.`),
    ].flatMap((message) => (message ? `step ${at + 1}: ${message}` : [])),
  );
  if (played.outcome?.holds === holds) return untrue;
  const claim = holds ? "should hold, and is broken" : "should be broken, and holds";
  return [...untrue, `the rule ${claim}. ${played.outcome?.figures}`];
}
