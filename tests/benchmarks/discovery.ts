import { execFileSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { discover } from "../../src/features/workbench/discover/discover.ts";
import { readTable } from "../../src/features/workbench/read/read.ts";
import { orderSheet } from "../unit/features/workbench/tables.ts";
import { type Figures, median, milliseconds, spread, table } from "./figures.ts";

const SIZES = [10_000, 30_000, 100_000];
const ROUNDS = 5;
const TIMES_COPY = 10;
/** How much more a row may cost in the largest sheet than in the smallest. */
const GROWTH = 2;

async function measure(pglite: PGlite, size: number, folder: string) {
  const { columns, rows } = orderSheet(size);
  const bytes = Buffer.from([columns, ...rows].map((row) => `${row.join()}\n`).join(""));
  const times = { copy: [] as number[], read: [] as number[], search: [] as number[] };
  let found = 0;
  for (let round = 0; round <= ROUNDS; round += 1) {
    await pglite.exec(
      `drop table if exists sheet; create table sheet (${columns.map((it) => `${it} text`)})`,
    );
    const blob = new Blob([bytes]);
    const copy = await milliseconds(() =>
      pglite.query("copy sheet from '/dev/blob' (format csv, header)", [], { blob }),
    );
    let sheet = { columns, rows };
    const read = await milliseconds(async () => (sheet = await readTable(bytes)));
    const search = await milliseconds(() => {
      const { dependencies, incomplete } = discover(sheet);
      if (incomplete) throw new Error(incomplete.message);
      found = dependencies.length;
    });
    if (round === 0) continue;
    times.copy.push(copy);
    times.read.push(read);
    times.search.push(search);
  }
  const file = join(folder, `${size}.csv`);
  await writeFile(file, bytes);
  const script = new URL("discovery-memory.ts", import.meta.url).pathname;
  const memory = Number(execFileSync(process.execPath, [script, file], { encoding: "utf8" }));
  const total = median(times.read) + median(times.search);
  return { size, found, times, memory, total, ratio: total / median(times.copy) };
}

export async function benchmarkDiscovery(): Promise<Figures> {
  const pglite = await PGlite.create();
  const folder = await mkdtemp(join(tmpdir(), "nflab-"));
  const results = [];
  try {
    for (const size of SIZES) results.push(await measure(pglite, size, folder));
  } finally {
    await pglite.close();
    await rm(folder, { recursive: true });
  }
  const [first, last] = [results[0]!, results.at(-1)!];
  const growth = (figure: "total" | "memory"): number =>
    last[figure] / last.size / (first[figure] / first.size);
  const figures = table(
    ["Rows", "Dependencies", "COPY, ms", "Read, ms", "Search, ms", "Both ÷ COPY", "Memory, MiB"],
    results.map(({ size, found, times, ratio, memory }) => [
      size.toLocaleString("en"),
      `${found}`,
      ...[times.copy, times.read, times.search].map((it) => spread(it, 0)),
      ratio.toFixed(1),
      memory.toFixed(0),
    ]),
  );
  return {
    markdown: `${figures}\n\nA row of the largest sheet takes ${growth("total").toFixed(2)} times the time, and ${growth("memory").toFixed(2)} times the memory, of a row of the smallest.`,
    met: last.ratio <= TIMES_COPY && growth("total") <= GROWTH && growth("memory") <= GROWTH,
  };
}
