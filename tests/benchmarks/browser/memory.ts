import type { RequestListener } from "node:http";
import type { Page } from "puppeteer-core";
import { readCourse } from "../../../src/build/course.ts";
import { selectAll } from "../../e2e/support/drivers.ts";
import { readThrough } from "../../e2e/support/read-through.ts";
import { EXERCISE, exerciseFile } from "../../e2e/support/workspace.ts";
import { type Figures, table } from "../figures.ts";
import { type TabMemory, inMeasuredTab, measureTab } from "./tab.ts";

const HEAP_TARGET = 140e6;
/** Flat: the last sample is within this much of the one after warming up. */
const GROWTH_ALLOWED = 1.1;
const CHECKS = 200;
const PASSES = 3;

type Sample = TabMemory & { label: string };

/** The tab's memory over many Checks, and over passes through the course, with Monaco in use. */
export async function benchmarkMemory(site: RequestListener): Promise<Figures> {
  const runs = [
    await inMeasuredTab(site, EXERCISE, overChecks),
    await inMeasuredTab(site, "playground/", overLessons),
  ];
  const megabytes = (bytes: number) => (bytes / 1e6).toFixed(0);
  return {
    markdown: table(
      ["After", "Tab, MB", "Page's heap, MB", "DOM nodes", "Wasm heap, MB"],
      runs
        .flat()
        .map(({ label, resident, pageHeap, nodes, wasmHeap }) => [
          label,
          megabytes(resident),
          (pageHeap / 1e6).toFixed(1),
          nodes.toLocaleString("en"),
          megabytes(wasmHeap),
        ]),
    ),
    met: runs.every(
      (run) =>
        run.at(-1)!.resident <= GROWTH_ALLOWED * run[1]!.resident &&
        run.every(({ wasmHeap }) => wasmHeap <= HEAP_TARGET),
    ),
  };
}

async function overChecks(page: Page): Promise<Sample[]> {
  const samples = [];
  for (let done = 1; done <= CHECKS; done += 1) {
    const isRight = done % 2 === 0;
    await page.click(".editor");
    await selectAll(page);
    await page.keyboard.sendCharacter(
      exerciseFile(isRight ? "solution.sql" : "wrong/surrogate-without-unique.sql"),
    );
    const verdict = await page.evaluate(() => window.learner.check());
    if (verdict !== (isRight ? "passed" : "failed")) throw new Error(`Check ${done} ${verdict}.`);
    if (done === 1) samples.push(await sample(page, "1 Check"));
    if (done % 50 === 0) samples.push(await sample(page, `${done} Checks`));
  }
  return samples;
}

async function overLessons(page: Page): Promise<Sample[]> {
  const lessons = (await readCourse()).flatMap((track) => track.lessons);
  async function visit(lesson: string): Promise<void> {
    for (const path of ["course", `lessons/${lesson}`]) {
      await page.evaluate((path) => window.learner.follow(`a[href$="/${path}/"]`), path);
    }
    await page.evaluate(readThrough);
    await page.evaluate(() => window.learner.check());
  }
  await visit(lessons.at(-1)!);
  const samples = [await sample(page, "1 lesson")];
  for (let pass = 1; pass <= PASSES; pass += 1) {
    for (const lesson of lessons) await visit(lesson);
    samples.push(await sample(page, `Pass ${pass} of all ${lessons.length} lessons`));
  }
  return samples;
}

async function sample(page: Page, label: string): Promise<Sample> {
  return { label, ...(await measureTab(page)) };
}
