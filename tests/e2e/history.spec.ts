import { writeLink } from "../../src/features/classroom/links.ts";
import { NEXT_EDITION, nextBuild, test } from "./support/hosts.ts";
import { expect } from "./support/test.ts";
import { holdBackPostgres } from "./support/widget.ts";

async function assignment(title: string): Promise<string> {
  const exercises = ["invoice-sheet"];
  const link = { kind: "assignment", title, note: "", hints: true, solutions: true, exercises };
  return `assignment/#${await writeLink(link)}`;
}

test.beforeEach(({ page }) => holdBackPostgres(page));

test("Back and Forward pass through two assignment links opened in one tab", async ({ page }) => {
  const heading = page.getByRole("heading", { level: 1 });
  for (const title of ["Week 1", "Week 2"]) {
    await page.goto(await assignment(title));
    await expect(heading).toHaveText(title);
  }
  await page.getByRole("link", { name: "Course", exact: true }).click();
  await expect(heading).toHaveText(/course/i);

  for (const [steps, title] of [
    [-1, "Week 2"],
    [-1, "Week 1"],
    [2, /course/i],
    [-2, "Week 1"],
    [1, "Week 2"],
    [1, /course/i],
    [-1, "Week 2"],
  ] as const) {
    await page.evaluate((by) => history.go(by), steps);
    await expect(heading).toHaveText(title);
  }
});

test("Back to a link loads it after a redeploy", async ({ page, host }, info) => {
  const heading = page.getByRole("heading", { level: 1 });
  await page.goto(await assignment("Week 1"));
  await expect(heading).toHaveText("Week 1");
  await page.getByRole("link", { name: "Course", exact: true }).click();
  await expect(heading).toHaveText(/course/i);
  host.serve(await nextBuild(info.outputPath("next")));
  await page.evaluate(() => history.back());
  await expect(page).toHaveTitle(new RegExp(NEXT_EDITION));
  await expect(heading).toHaveText("Week 1");
});
