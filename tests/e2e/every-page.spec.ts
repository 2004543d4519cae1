// Every lesson and every kind of page, on a phone's screen. With NFLAB_EVERY_EXERCISE set, every
// exercise is answered too, in place of one of each kind.
import { readdirSync } from "node:fs";
import { readCourse } from "../../src/build/course.ts";
import { expectAccessible, expectAnnounced } from "./support/accessible.ts";
import { press, tick, write } from "./support/keyboard.ts";
import { readThrough } from "./support/read-through.ts";
import { PHONE } from "./support/screens.ts";
import { SITE } from "./support/site.ts";
import { expect, test } from "./support/test.ts";
import { exerciseFile } from "./support/workspace.ts";

const EXERCISES = process.env.NFLAB_EVERY_EXERCISE
  ? readdirSync("content/exercises")
  : ["invoice-sheet", "invoice-checks", "vet-clinic-from-a-brief"];

test.use({ viewport: PHONE });

for (const { id, lessons } of await readCourse()) {
  test(`each lesson of the track ${id}, with feedback showing`, async ({ page, workspace }) => {
    test.slow();
    await workspace.open(`lessons/${lessons[0]}/`);
    for (const lesson of lessons) {
      await test.step(lesson, async () => {
        await expect(page.locator(`[data-lesson=${lesson}]`)).toBeVisible();
        await page.evaluate(readThrough);
        await page.locator(".editor-pane").getByRole("button", { name: "Check" }).click();
        await expect(workspace.verdict).toHaveAttribute("data-verdict", "failed");
        await expectAccessible(page);
        await page.locator("a[rel=next]").click();
      });
    }
  });
}

test("each page that is neither a lesson nor an exercise", async ({ page }) => {
  const paths = readdirSync(SITE, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".html") && !/^(lessons|exercises)\b/.test(path))
    .map((path) => `./${path.replace("index.html", "")}`);
  expect(paths.length).toBeGreaterThan(10);
  for (const path of paths) {
    await test.step(path, async () => {
      await page.goto(path);
      await page.evaluate(readThrough);
      await expect(page.getByRole("heading", { level: 1 })).toHaveCount(1);
      await expectAccessible(page);
    });
  }
});

for (const id of EXERCISES) {
  test(`${id} is failed and passed by keyboard alone`, async ({ page, workspace }) => {
    const check = () => press(workspace.button("Check"));
    await page.goto(`exercises/${id}/`);
    await tick(page.getByRole("checkbox", { name: "Plain editor" }));
    await expectAnnounced(page, "Not there yet.", check);
    await expectAccessible(page);
    await write(workspace.editor, exerciseFile("solution.sql", id));
    await expectAnnounced(page, "Passed.", check);
    await expectAccessible(page, ".workspace");
  });
}

test("each panel of the workspace, beside Monaco", async ({ page, workspace }) => {
  const show = (name: string) => press(page.getByRole("tab", { name }));
  const run = () => page.keyboard.press("ControlOrMeta+Enter");
  await workspace.openWithMonaco("exercises/invoice-sheet/");
  await workspace.write("select null, ''; select skew from invoice_sheet");
  await expectAnnounced(page, "There is no column skew here.", run);
  await expectAccessible(page, ".workspace");

  await workspace.show("Diagram");
  await workspace.write(exerciseFile("solution.sql"));
  await expectAnnounced(page, "statements ran.", run);
  await press(page.getByText("The diagram in words"));
  await expect(workspace.panel).toContainText("sku references sku in products");
  await expectAccessible(page, ".workspace");

  await show("Tables");
  await expect(workspace.panel.getByRole("table", { name: "customers" })).toBeVisible();
  await expectAccessible(page, ".workspace");

  await show("Hints");
  await expectAnnounced(page, "Hint 1 of", () => press(workspace.button("Show a hint")));
  await press(workspace.button("Show the solution"));
  await expectAccessible(page, ".workspace");

  await press(workspace.button("Reset"));
  await press(workspace.button("Undo"));
  await expect(workspace.button("Undo")).toBeHidden();
});
