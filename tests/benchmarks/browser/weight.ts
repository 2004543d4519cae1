import type { RequestListener } from "node:http";
import * as bytes from "../../e2e/support/bytes.ts";
import { layoutShift } from "../../e2e/support/layout-shift.ts";
import { meteredHost } from "../../e2e/support/metered-host.ts";
import { inFreshProfile } from "../../e2e/support/profile.ts";
import { LAPTOP, PHONE } from "../../e2e/support/screens.ts";
import { BASE_PATH } from "../../e2e/support/site.ts";
import { Workspace } from "../../e2e/support/workspace.ts";
import { type Figures, table } from "../figures.ts";

const { BUDGETS } = bytes;

/** What a learner downloads, and how still a lesson stays while it arrives. */
export async function benchmarkWeight(site: RequestListener): Promise<Figures> {
  const host = await meteredHost(site);
  const { first, again } = await inFreshProfile((page) => bytes.firstCheckBytes(page, host));
  const shifts = await layoutShifts(host.origin + BASE_PATH);
  host.close();

  const heaviest = (widgets: boolean) =>
    Math.max(...bytes.lessonIds().map((id) => bytes.scriptBytes(`lessons/${id}`, { widgets })));
  const rows: [label: string, bytes: number, budget?: number][] = [
    ["Script to open the heaviest lesson, gzipped", heaviest(false), BUDGETS.lessonScript],
    ["The same, with every widget scrolled to", heaviest(true)],
    ["Everything up to a first Check, Monaco aside", first, BUDGETS.firstCheck],
    ["The same on a return visit", again, BUDGETS.returnVisit],
    ["Monaco with its icons, gzipped", bytes.monacoBytes(), BUDGETS.monaco],
  ];
  const kilobytes = (size?: number) =>
    size === undefined ? "none" : Math.round(size / 1000).toLocaleString("en");
  const moved = shifts.filter(({ shift }) => shift > 0);
  const list = moved.map(({ name, shift }) => `${name}: ${shift.toPrecision(1)}`).join("; ");
  return {
    markdown: [
      table(
        ["What", "kB", "Budget, kB"],
        rows.map(([label, size, budget]) => [label, kilobytes(size), kilobytes(budget)]),
      ),
      `The layout shifted in ${moved.length} of ${shifts.length} loads${list && ` (${list})`}.`,
    ].join("\n\n"),
    met: moved.length === 0 && rows.every(([, size, budget = Infinity]) => size <= budget),
  };
}

function layoutShifts(site: string): Promise<{ name: string; shift: number }[]> {
  return inFreshProfile(async (page) => {
    const shifts = [];
    for (const [index, id] of bytes.lessonIds().entries()) {
      const size = index % 2 === 0 ? LAPTOP : PHONE;
      await page.setViewportSize(size);
      await new Workspace(page).openWithMonaco(`${site}lessons/${id}/`);
      shifts.push({ name: `${id} at ${size.width} px`, shift: await layoutShift(page) });
    }
    return shifts;
  });
}
