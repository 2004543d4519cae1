import { readdirSync } from "node:fs";
import { expectAccessible } from "./support/accessible.ts";
import { layoutShift } from "./support/layout-shift.ts";
import { LAPTOP, PHONE } from "./support/screens.ts";
import { expect, test } from "./support/test.ts";
import { EXERCISE } from "./support/workspace.ts";

const LESSON = "lessons/invoices/";

function sidewaysScroll(element: Element): number {
  return element.scrollWidth - element.clientWidth;
}

for (const viewport of [LAPTOP, PHONE]) {
  test(`nothing moves as a lesson comes to life at ${viewport.width} px`, async ({
    page,
    workspace,
  }) => {
    await page.setViewportSize(viewport);
    await workspace.openWithMonaco(LESSON);
    expect(await layoutShift(page)).toBe(0);
  });
}

test("axe finds nothing in a laptop's layout", async ({ page, workspace }) => {
  await workspace.open(EXERCISE);
  await workspace.check();
  await page.getByRole("button", { name: "Reference" }).click();
  await expectAccessible(page);
});

test("nine columns fit beside the workspace at 1280 px", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(EXERCISE);
  await page.evaluate(() => document.fonts.ready);
  expect(await page.getByRole("group", { name: "invoice_sheet" }).evaluate(sidewaysScroll)).toBe(0);
});

test("the chosen theme lasts over a navigation and a reload", async ({ page, workspace }) => {
  await page.goto("./");
  await workspace.button("dark theme").click();
  await page.getByRole("navigation").getByRole("link", { name: "Course" }).click();
  await expect(page).toHaveTitle(/^Course/);
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("every exercise has a page with its task", async ({ page, request }) => {
    await page.goto("exercises/invoice-sheet/");
    await expect(page.getByRole("heading", { level: 1 })).not.toBeEmpty();
    for (const id of readdirSync("content/exercises")) {
      const response = await request.get(`exercises/${id}/`, { failOnStatusCode: true });
      expect(await response.text(), id).toMatch(/<h1[^>]*>\s*[^<\s]/);
    }
  });

  test("a lesson's tables are already there", async ({ page }) => {
    await page.goto(LESSON);
    await expect(page.getByRole("cell", { name: "Ada Okoye" }).first()).toBeVisible();
  });
});
