import type { DesignRunner } from "./design-runner.ts";

/** Some browsers' clocks tick once a millisecond, so a batch must last many ticks. */
const BATCH_MS = 30;
const LARGEST_BATCH = 500;

export type Operation = "read" | "write";

/** Times one repeat, and returns the milliseconds for one operation. */
export type Stopwatch = (repeat: number) => number;

/** Warms an operation up, while finding how many of it fill a batch. */
export function calibrate(runner: DesignRunner, operation: Operation, interval: number): Stopwatch {
  const refresh =
    operation === "write" && runner.has("refresh") ? runner.sql("refresh") : undefined;
  // A batch holds whole cycles, so that each write bears its true share of a refresh.
  const cycle = refresh ? interval : 1;

  function time(count: number, first: number): number {
    const scripts = Array.from({ length: count }, (_, at) => runner.sql(operation, first + at));
    return runner.trial(operation, () => {
      // The vacuum after a batch makes Postgres forget its plans for triggers and foreign keys.
      if (count > 1) runner.send(operation, runner.sql(operation, first - 1));
      const start = performance.now();
      for (const [at, sql] of scripts.entries()) {
        runner.send(operation, sql);
        if (refresh && (at + 1) % cycle === 0) runner.send("refresh", refresh);
      }
      return performance.now() - start;
    });
  }

  // One slow batch may be a cold start or a busy moment, so it takes two.
  const fills = (count: number): boolean => [2, 3].every((first) => time(count, first) >= BATCH_MS);
  let count = cycle;
  while (!fills(count) && count * 2 <= LARGEST_BATCH) count *= 2;
  return (repeat) => time(count, 2 + repeat * LARGEST_BATCH) / count;
}
