import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { markFile } from "../../src/cli/grade/mark.ts";
import { LIMITS } from "../../src/core/database/limits.ts";
import { nodeEngine } from "../../src/worker/node.ts";
import { type Figures, median, milliseconds, spread, table } from "./figures.ts";
import type { Sample } from "./samples.ts";

const BLOCKS = 6;
const BLOCK_SIZE = 50;

/** How much more the last block may take than the second. The first includes warming up. */
const ALLOWED_GROWTH = 1.25;

/** Grades 300 files as `nflab grade` does. Every block holds the same mix of answers. */
export async function benchmarkBatch(samples: Sample[]): Promise<Figures> {
  const folder = await mkdtemp(join(tmpdir(), "nflab-bench-"));
  const runner = { engine: nodeEngine(), timeMs: LIMITS.timeMs };
  const blocks: { times: number[]; memory: number[] }[] = [];
  try {
    await runner.engine.start();
    for (let block = 0; block < BLOCKS; block += 1) {
      const times: number[] = [];
      const memory: number[] = [];
      for (let index = 0; index < BLOCK_SIZE; index += 1) {
        const { exercise, sql } = samples[Math.floor((index * samples.length) / BLOCK_SIZE)]!;
        const file = join(folder, `${block}-${index}.sql`);
        await writeFile(file, `${sql}\n-- ${file}\n`);
        times.push(await milliseconds(() => markFile(runner, exercise, file)));
        memory.push(process.memoryUsage.rss() / 2 ** 20);
      }
      blocks.push({ times, memory });
    }
  } finally {
    runner.engine.close();
    await rm(folder, { recursive: true });
  }

  let elapsed = 0;
  const rows = blocks.map(({ times, memory }, block) => {
    elapsed += times.reduce((a, b) => a + b) / 1000;
    const range = `${block * BLOCK_SIZE + 1}–${(block + 1) * BLOCK_SIZE}`;
    return [range, spread(times), elapsed.toFixed(1), spread(memory, 0)];
  });
  const isFlat = (key: "times" | "memory"): boolean =>
    median(blocks.at(-1)![key]) <= ALLOWED_GROWTH * median(blocks[1]![key]);
  return {
    markdown: table(["Answers", "Per answer, ms", "So far, s", "Resident memory, MiB"], rows),
    met: isFlat("times") && isFlat("memory"),
  };
}
