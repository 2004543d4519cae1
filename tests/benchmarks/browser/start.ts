import type { RequestListener } from "node:http";
import type { Page } from "@playwright/test";
import { type Link, meteredHost } from "../../e2e/support/metered-host.ts";
import { inFreshProfile } from "../../e2e/support/profile.ts";
import { BASE_PATH } from "../../e2e/support/site.ts";
import { type Figures, median, spread, table } from "../figures.ts";
import { LEARNER } from "./learner.ts";
import { STOCK_PATH, timeOfMark } from "./stage.ts";

const LESSON = `${BASE_PATH}lessons/second-normal-form/`;
const ROUNDS = 9;
const SLOW_ROUNDS = 3;
const SLOW_LINK: Link = { bitsPerSecond: 10_000_000, roundTripMs: 20 };

/** Each wait, and the most that it may be as a share of the stock start. */
const FAST_WAITS = {
  ready: ["Navigation to first query", 0.35],
  result: ["Navigation to the result of a first Run"],
  next: ["Next lesson to first result", 0.1],
  stop: ["Stop to next result", 0.25],
} as const;
const SLOW_WAITS = {
  ready: ["Navigation to first query, at 10 Mbit/s", 0.6],
  result: ["Navigation to the result of a first Run, at 10 Mbit/s"],
} as const;

type Round = Record<string, number>;

/** The learner's waits, each beside stock PGlite's start on the same link. */
export async function benchmarkStart(site: RequestListener): Promise<Figures> {
  const fast = await measure(site, ROUNDS);
  const slow = await measure(site, SLOW_ROUNDS, SLOW_LINK);
  const rows = [...compare(fast, FAST_WAITS), ...compare(slow, SLOW_WAITS)];
  return {
    markdown: table(
      ["Wait", "Site, ms", "Stock start, ms", "Site ÷ stock", "Target"],
      rows.map(({ cells }) => cells),
    ),
    met: rows.every(({ met }) => met),
  };
}

function compare(rounds: Round[], waits: Record<string, readonly [string, number?]>) {
  const times = (key: string) => rounds.map((round) => round[key]!);
  return Object.entries(waits).map(([key, [label, target]]) => {
    const ratios = rounds.map((round) => round[key]! / round.stock!);
    const cells = [label, spread(times(key), 0), spread(times("stock"), 0), spread(ratios, 2)];
    return {
      cells: [...cells, `${target ?? "none"}`],
      met: median(ratios) <= (target ?? Infinity),
    };
  });
}

/** The two take turns, so that a busy moment slows both. */
async function measure(site: RequestListener, count: number, link?: Link): Promise<Round[]> {
  const { origin, close } = await meteredHost(site, link);
  const rounds: Round[] = [];
  for (let round = 0; round < count; round += 1) {
    const stock = await inFreshProfile(async (page) => {
      await page.goto(origin + STOCK_PATH);
      return timeOfMark(page, "stock:first-query");
    });
    const waits = await inFreshProfile(async (page) => {
      await page.addInitScript(LEARNER);
      await page.goto(origin + LESSON, { waitUntil: "commit" });
      const result = await page.evaluate(() => window.learner.query());
      const ready = await timeOfMark(page, "nflab:database-ready");
      return { ready, result, ...(!link && (await laterWaits(page))) };
    });
    rounds.push({ stock, ...waits });
  }
  close();
  return rounds;
}

async function laterWaits(page: Page): Promise<Round> {
  await page.locator(".monaco-editor .view-lines").waitFor();
  await page.getByRole("checkbox", { name: "Plain editor" }).check();
  return page.evaluate(async () => {
    const { learner } = window;
    const left = performance.now();
    await learner.follow("a[rel=next]");
    const next = (await learner.query()) - left;

    await learner.write("do $$ begin loop end loop; end $$");
    await learner.press("Run");
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const stopped = performance.now();
    await learner.press("Stop");
    return { next, stop: (await learner.query()) - stopped };
  });
}
