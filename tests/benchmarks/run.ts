import { execFileSync } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { availableParallelism, cpus, loadavg, totalmem, type } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { BUILT_IN, PROJECT } from "../../src/cli/locate.ts";
import { exerciseFolders } from "../../src/core/exercises/folder.ts";
import { inFreshProfile } from "../e2e/support/profile.ts";
import { BASE_PATH, SITE } from "../e2e/support/site.ts";
import { benchmarkBatch } from "./batch.ts";
import { benchmarkMarking } from "./browser/marking.ts";
import { benchmarkMemory } from "./browser/memory.ts";
import { siteAndStock } from "./browser/stage.ts";
import { benchmarkStart } from "./browser/start.ts";
import { benchmarkWeight } from "./browser/weight.ts";
import { benchmarkCheck } from "./check.ts";
import { benchmarkClassSized } from "./class-sized.ts";
import { benchmarkDiscovery } from "./discovery.ts";
import type { Figures } from "./figures.ts";
import { samplesOf } from "./samples.ts";

const PAGE = join(PROJECT, "docs", "benchmarks.md");
const FIGURES = /(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/;
const USUAL_EXERCISES = /^(invoice|nursery|bank)-/;

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" }, only: { type: "string" } },
  allowPositionals: true,
});
const usual = (await exerciseFolders(BUILT_IN)).filter((it) => USUAL_EXERCISES.test(basename(it)));
const folders = positionals.length > 0 ? positionals : usual;
const samples = (await Promise.all(folders.map(samplesOf))).flat();
const load = loadavg()[0]!.toFixed(1);

let served: ReturnType<typeof siteAndStock> | undefined;
function site() {
  if (!served) {
    const env = { ...process.env, BASE_PATH };
    execFileSync("astro", ["build", "--silent", "--outDir", SITE], { env, stdio: "inherit" });
  }
  return (served ??= siteAndStock());
}

const BENCHMARKS: Record<string, [title: string, run: () => Promise<Figures>]> = {
  waits: ["Waits", async () => benchmarkStart(await site())],
  bytes: ["Bytes", async () => benchmarkWeight(await site())],
  memory: ["Memory", async () => benchmarkMemory(await site())],
  marking: ["Marking a class", async () => benchmarkMarking(await site())],
  // The batch goes before Check, so that its memory does not include the other's Postgres.
  batch: ["A batch of 300", () => benchmarkBatch(samples)],
  check: ["A warm Check", () => benchmarkCheck(samples)],
  class: ["A class-sized exercise", benchmarkClassSized],
  discovery: ["Discovery", benchmarkDiscovery],
};

const names = values.only?.split(",") ?? Object.keys(BENCHMARKS);
if (!names.every((name) => name in BENCHMARKS) || (values.only && values.write)) {
  console.error(`--only takes some of ${Object.keys(BENCHMARKS)}, and cannot go with --write.`);
  process.exit(2);
}

const parts: string[] = [];
async function report(markdown: string): Promise<void> {
  parts.push(await format(markdown, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
  console.log(parts.at(-1));
}

const chromium = await inFreshProfile(async (page) => page.context().browser()!.version());
await report(
  `Measured on ${new Date().toISOString().slice(0, 10)} with Chromium ${chromium} and Node ${process.versions.node} on ${type()}: ${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB. The load average beforehand was ${load}.`,
);
for (const name of names) {
  const [title, run] = BENCHMARKS[name]!;
  const { markdown, met } = await run();
  const verdict = met === undefined ? "" : met ? "The targets are met." : "A target is missed.";
  await report(`### ${title}\n\n${markdown}\n\n${verdict}`);
  if (met === false) process.exitCode = 1;
}
if (values.write) {
  const page = await readFile(PAGE, "utf8");
  await writeFile(
    PAGE,
    page.replace(FIGURES, () => `\n${parts.join("\n")}\n`),
  );
}
