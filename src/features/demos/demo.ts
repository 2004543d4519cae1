import type { Connection, TransactionState } from "../../core/database/connection.ts";
import { type ScriptObserver, type ScriptRun, runScript } from "../../core/database/script.ts";
import { type Expectation, type Reply, mismatch } from "./expectation.ts";
import { loadSetup } from "./setup.ts";
import { type Watch, readWatches, unmetWatches } from "./watch.ts";

export interface DemoStep {
  say: string;
  sql: string;
  then?: string;
  expect?: Expectation;
  watched: Record<string, Expectation>;
}

/** See docs/demonstrations.md. */
export interface Demo {
  title: string;
  setup: string;
  watch: Watch[];
  steps: DemoStep[];
}

/** What one step did, and the watches after it. */
export interface Frame extends ScriptRun {
  transaction: TransactionState;
  watches: Reply[];
}

export interface DemoRun {
  /** The watches before the first step. */
  start: Reply[];
  frames: Frame[];
}

export interface DemoInput {
  setup: string;
  watch: Watch[];
  scripts: string[];
}

/** Runs the scripts in turn on one session. One that fails does not keep the next from running. */
export async function playDemo(
  db: Connection,
  { setup, watch, scripts }: DemoInput,
  observer?: ScriptObserver,
): Promise<DemoRun> {
  await loadSetup(db, setup);
  const start = readWatches(db, watch);
  const frames = scripts.map((script) => ({
    ...runScript(db, script, observer),
    transaction: db.transaction,
    watches: readWatches(db, watch),
  }));
  return { start, frames };
}

export function asWritten({ setup, watch, steps }: Demo): DemoInput {
  return { setup, watch, scripts: steps.map(({ sql }) => sql) };
}

/** The claims of a demonstration that a run of it, as written, does not bear out. */
export function disproveDemo({ steps, watch }: Demo, { start, frames }: DemoRun): string[] {
  const ofSteps = frames.flatMap(({ failure, results, watches }, at) =>
    [
      mismatch(steps[at]?.expect, { error: failure, result: results.at(-1) }) ?? [],
      unmetWatches(watch, steps[at]?.watched ?? {}, watches),
    ]
      .flat()
      .map((message) => `step ${at + 1}: ${message}`),
  );
  // A watch may fail for a while, as before its table is made.
  const neverRead = watch.flatMap(({ title }, at) => {
    const replies = [start, ...frames.map(({ watches }) => watches)].map((it) => it[at]);
    if (replies.some((reply) => reply?.result)) return [];
    return [`the watch "${title}" fails at every step: ${replies.at(-1)?.error?.message}.`];
  });
  return [...ofSteps, ...neverRead];
}
