import type { Connection } from "../../src/core/database/connection.ts";
import { runScript } from "../../src/core/database/script.ts";
import { jobs } from "../../src/worker/jobs.ts";
import { startingSql } from "../../src/core/exercises/exercise.ts";
import { openPostgres } from "../unit/support/postgres.ts";
import { type Figures, median, milliseconds, spread, table } from "./figures.ts";
import type { Sample } from "./samples.ts";

const TARGET = 10;
const WARM_UPS = 2;
const ROUNDS = 7;

interface Timing extends Sample {
  reset: number;
  run: number;
  check: number;
  ratio: number;
}

/** A warm Check, against only running the setup and the answer on a clean database. */
export async function benchmarkCheck(samples: Sample[]): Promise<Figures> {
  const db = await openPostgres();
  const timings: Timing[] = [];
  for (const sample of samples) timings.push(await time(db, sample));

  const row = (label: string, group: Timing[]): string[] => [
    `${label} (${group.length})`,
    ...(["run", "check", "ratio"] as const).map((key) => spread(group.map((it) => it[key]))),
    Math.max(...group.map(({ ratio }) => ratio)).toFixed(1),
  ];
  const groups = {
    Right: timings.filter((it) => it.right),
    Wrong: timings.filter((it) => !it.right),
  };
  const worst = timings.reduce((a, b) => (b.ratio > a.ratio ? b : a));
  const strict = timings.map(({ check, run, reset }) => check / (run - reset));
  const markdown = [
    table(
      ["Answers", "Run, ms", "Check, ms", "Check ÷ run", "Highest ratio"],
      Object.entries(groups).flatMap(([label, group]) => (group.length ? [row(label, group)] : [])),
    ),
    `The highest ratio is that of \`${worst.name}\`. Cleaning the database takes ${spread(timings.map((it) => it.reset))} ms of both columns. Charged to the Check alone, it makes the ratio ${spread(strict)}, and at most ${Math.max(...strict).toFixed(1)}.`,
  ];
  return { markdown: markdown.join("\n\n"), met: worst.ratio <= TARGET };
}

/** The two take turns, so that a busy moment slows both. */
async function time(db: Connection, sample: Sample): Promise<Timing> {
  const { exercise, sql } = sample;
  const rounds: { reset: number; run: number; check: number }[] = [];
  for (let round = 0; round < WARM_UPS + ROUNDS; round += 1) {
    const reset = await milliseconds(() => db.reset());
    const scripts = await milliseconds(() => {
      db.query(startingSql(exercise));
      runScript(db, sql);
    });
    const check = await milliseconds(async () => {
      const { verdict } = await jobs.check({ db, tell: () => undefined }, { exercise, sql });
      if (verdict.passed !== sample.right) throw new Error(`${sample.name} got the wrong verdict.`);
    });
    if (round >= WARM_UPS) rounds.push({ reset, run: reset + scripts, check });
  }
  const middle = (key: "reset" | "run" | "check"): number => median(rounds.map((it) => it[key]));
  const [run, check] = [middle("run"), middle("check")];
  return { ...sample, reset: middle("reset"), run, check, ratio: check / run };
}
