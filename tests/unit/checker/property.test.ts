import fc from "fast-check";
import { expect, test } from "vitest";
import type { Dice } from "./generate.ts";
import { tryDesign } from "./trial.ts";

const RUNS = Number(process.env.NFLAB_RUNS ?? 60);
const SEED = Number(process.env.NFLAB_SEED ?? 1);

async function judgesTruly(dice: Dice): Promise<void> {
  const found = await tryDesign(dice);
  fc.pre(found !== undefined);
  const stories = found.map(({ kind, detail, world: { exercise }, answer }) =>
    [kind, detail, JSON.stringify(exercise.design), exercise.setup, answer].join("\n"),
  );
  expect(stories).toEqual([]);
}

test(
  "a disguised right design passes, and each mistake is proved where it is",
  { timeout: 0 },
  async () => {
    const dice = fc.gen().map(
      (draw): Dice =>
        (bound) =>
          draw(fc.nat, bound - 1),
    );
    await fc.assert(fc.asyncProperty(dice, judgesTruly), {
      seed: SEED,
      numRuns: RUNS,
      unbiased: true,
      endOnFailure: true,
    });
  },
);
