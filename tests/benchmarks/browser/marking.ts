import type { RequestListener } from "node:http";
import type { Page } from "@playwright/test";
import { writeHandIn } from "../../../src/features/classroom/hand-in.ts";
import { writeLink } from "../../../src/features/classroom/links.ts";
import { meteredHost } from "../../e2e/support/metered-host.ts";
import { inFreshProfile } from "../../e2e/support/profile.ts";
import { BASE_PATH } from "../../e2e/support/site.ts";
import { type Figures, milliseconds } from "../figures.ts";
import { samplesOf } from "../samples.ts";

const LEARNERS = 50;
const EXERCISES = [
  ...["invoice-items", "invoice-products", "invoice-sheet", "invoice-checks", "invoice-big-lines"],
  ...["user-addresses", "user-status", "purchase-prices", "museum-book-authors", "crm-leads"],
];

/** An instructor marks a class in the browser. */
export async function benchmarkMarking(site: RequestListener): Promise<Figures> {
  const settings = { title: "Benchmark", note: "", hints: true, solutions: false };
  const assignment = await writeLink({ kind: "assignment", ...settings, exercises: EXERCISES });
  const files = await handIns(assignment);
  const { origin, close } = await meteredHost(site);
  const markdown = await inFreshProfile(async (page) => {
    await page.goto(`${origin}${BASE_PATH}teach/mark/#${assignment}`);
    await page.getByRole("heading", { name: "Benchmark" }).waitFor();
    const longestStall = await watchStalls(page);
    await page.getByLabel("Choose files").setInputFiles(files);
    await page.getByRole("button", { name: `Mark ${LEARNERS} files` }).click();
    const time = await milliseconds(() =>
      // Polled by hand, as a locator would search the whole grid on the thread being measured.
      page.waitForFunction(
        () => document.querySelector<HTMLProgressElement>("[aria-label=Marking]")?.position === 1,
        undefined,
        { polling: 250, timeout: 600_000 },
      ),
    );
    return `${LEARNERS} files of ${EXERCISES.length} distinct answers took ${(time / 1000).toFixed(0)} seconds. The page's longest task took ${await longestStall()}.`;
  });
  close();
  return { markdown };
}

async function handIns(assignment: string) {
  const samples = await Promise.all(EXERCISES.map((id) => samplesOf(`content/exercises/${id}`)));
  return Array.from({ length: LEARNERS }, (_, learner) => {
    const answers = samples.map((all) => {
      const { exercise, sql } = all[learner % all.length]!;
      // The comment makes every answer distinct, so that none is spared its grading.
      const answer = { sql: `-- ${learner}\n${sql}`, attempts: 1, hintsUsed: 0 };
      return [exercise.id, { ...answer, solutionSeen: false }];
    });
    const at = new Date().toISOString();
    const name = `Learner ${learner + 1}`;
    const text = writeHandIn({ name, at, assignment, answers: Object.fromEntries(answers) });
    return { name: `${name}.nflab.json`, mimeType: "application/json", buffer: Buffer.from(text) };
  });
}

async function watchStalls(page: Page): Promise<() => Promise<string>> {
  const watch = await page.evaluateHandle(() => {
    const stalls: number[] = [];
    new PerformanceObserver((list) => {
      stalls.push(...list.getEntries().map(({ duration }) => Math.round(duration)));
    }).observe({ type: "longtask" });
    return stalls;
  });
  return async () => {
    const stalls = await watch.jsonValue();
    return stalls.length > 0 ? `${Math.max(...stalls)} ms` : "under 50 ms";
  };
}
