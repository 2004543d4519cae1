import fc from "fast-check";
import { expect, test } from "vitest";
import type { Dice } from "./generate.ts";
import { type Misjudgement, tryDesign } from "./trial.ts";

const USUAL_RUNS = 60;
const RUNS = Number(process.env.NFLAB_RUNS ?? USUAL_RUNS);
const SEED = Number(process.env.NFLAB_SEED ?? 1);
/** A long run meets tiny tables of unnamed numbers, in which chance can outweigh the truth. */
const MOST_MISREAD = RUNS > USUAL_RUNS ? RUNS / 20 : 0;

function storyOf({ kind, detail, world: { exercise }, answer }: Misjudgement): string {
  return [kind, detail, JSON.stringify(exercise.design), exercise.setup, answer].join("\n");
}

test(
  "a disguised right design passes, and each mistake is proved where it is",
  { timeout: 0 },
  async () => {
    const misread: Misjudgement[] = [];
    const dice = fc.gen().map(
      (draw): Dice =>
        (bound) =>
          draw(fc.nat, bound - 1),
    );
    const property = fc.asyncProperty(dice, async (roll) => {
      const found = await tryDesign(roll);
      fc.pre(found !== undefined);
      const grave = found.filter(({ kind }) => kind === "refused" || kind === "unproved");
      expect(grave.map(storyOf)).toEqual([]);
      misread.push(...found.slice(0, 1));
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS, unbiased: true, endOnFailure: true });

    const kinds = Map.groupBy(misread, ({ kind }) => kind);
    for (const [kind, all] of kinds) console.log(`${kind}: ${all.length} of ${RUNS} designs`);
    expect(misread.slice(MOST_MISREAD).map(storyOf)).toEqual([]);
  },
);
