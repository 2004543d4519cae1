import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectAccessible, expectAnnounced } from "./support/accessible.ts";
import { press, reach } from "./support/keyboard.ts";
import { PHONE } from "./support/screens.ts";
import { expect, test } from "./support/test.ts";
import { holdBackPostgres } from "./support/widget.ts";
import { EXERCISE } from "./support/workspace.ts";

const link = (page: Page, name: string | RegExp) => page.getByRole("link", { name });
const title = (page: Page) => page.getByRole("heading", { level: 1 });

test.beforeEach(({ page }) => holdBackPostgres(page));

test("a reader goes back and forth, and continues where they stopped", async ({ page }) => {
  await page.goto("./");
  await link(page, "Start the course").click();
  await link(page, "Next lesson Functional dependencies").click();
  await link(page, "Next lesson Keys").click();
  await link(page, "Previous lesson Functional dependencies").click();
  await expect(title(page)).toHaveText("Functional dependencies");
  await link(page, "exercises passed").click();
  const onward = link(page, "Continue where you left off Functional dependencies");
  await expect(onward).toBeVisible();
  await page.goto("./");
  await onward.click();
  await expect(title(page)).toHaveText("Functional dependencies");
});

test("a pass counts in the header, the track and the lesson", async ({ page }) => {
  await page.goto("course/");
  const record = readFileSync("tests/unit/features/saved-work/fixtures/version-1.json", "utf8");
  await page.evaluate((text) => localStorage.setItem("nflab:progress", text), record);
  await page.reload();
  await expect(link(page, /^1 ?\/\d+ exercises passed/)).toBeVisible();
  await expect(link(page, /^Walkthroughs 1 ?\//)).toBeVisible();
  const row = page.getByRole("listitem").filter({ has: link(page, "The invoice sheet") });
  await expect(row).toContainText(/1\/\d exercises passed/);
});

test("on a phone, an exercise leads to its lesson, and on to the reference", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto(EXERCISE);
  await link(page, "Back to the lesson").click();
  await expect(page).toHaveURL(/lessons\/invoices\/$/);

  await test.step("the menu holds every link", async () => {
    await press(page.getByRole("button", { name: "Menu" }), "Enter", "Tab");
    await expect(page.getByRole("navigation", { name: "Site" }).getByRole("link")).toHaveCount(9);
    await expectAccessible(page, "body > header");
    await press(page.getByRole("link", { name: "Anti-patterns", exact: true }));
    await expect(title(page)).toHaveText("Anti-patterns");
  });

  await test.step("a symptom leads to its heading", async () => {
    await expectAccessible(page, "main");
    await page.getByRole("definition").getByRole("link").first().click();
    await page.waitForURL(/lessons\/.*#/);
    await expect(page.locator(`h2${new URL(page.url()).hash}`)).toBeInViewport();
  });
});

test("search loads late, and works by keyboard after a navigation", async ({ page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("course/");
  await press(page.getByRole("button", { name: "Reference" }));
  await press(page.getByRole("link", { name: "Summary", exact: true }));
  await expect(page).toHaveURL(/summary/);
  await page.setViewportSize(PHONE);
  expect(requests.join()).not.toContain("/pagefind/");
  for (const [query, address] of [
    ["superkey", /here\/glossary\/#superkey$/],
    ["cut the chain", /here\/lessons\/third-normal-form\/#cut-the-chain$/],
  ] as const) {
    await page.keyboard.press("Control+k");
    await expectAnnounced(page, /\d results?/, () => page.keyboard.insertText(query));
    if (query === "superkey") await expectAccessible(page, "#search");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(address);
    await expect(page.getByRole("heading", { name: query })).toBeInViewport();
  }
});

test.describe("when a download fails", () => {
  test.use({ expectedErrors: /Failed to (load|fetch)|pagefind/i });

  for (const part of ["pagefind.js", "index/"]) {
    test(`search says so for ${part}, and recovers`, async ({ context, page }) => {
      const address = new RegExp(`/pagefind/${part}`);
      await context.route(address, (route) => route.abort());
      await page.goto("course/");
      await page.getByRole("button", { name: "Search" }).click();
      await page.getByRole("searchbox").fill("closure");
      await expect(page.getByRole("dialog")).toContainText("could not be fetched");
      await context.unroute(address);
      await page.getByRole("searchbox").fill("closures");
      await expect(link(page, "Glossary › closure")).toBeVisible();
    });
  }
});

test("a term shows its definition, and leads to the glossary", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto("lessons/third-normal-form/");
  const term = link(page, "candidate key").first();
  await term.hover();
  await expect(page.getByRole("tooltip")).toContainText("no column can be removed");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
  await reach(term);
  await expect(term).toHaveAccessibleDescription(/no column can be removed/);
  await expectAccessible(page, "[role=tooltip]");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "candidate key" })).toBeInViewport();
});

test("the summary prints on one page", async ({ page }) => {
  await page.goto("summary/");
  await page.evaluate(() => document.fonts.ready);
  for (const format of ["A4", "Letter"]) {
    const pdf = (await page.pdf({ format })).toString("latin1");
    expect(pdf.match(/\/Type\s*\/Page\b/g), format).toHaveLength(1);
  }
});

test("the 404 page works at any depth", async ({ page }) => {
  await page.route("**/no/such/page", (route) =>
    route.fulfill({ path: ".generated/test-site/404.html" }),
  );
  await page.goto("no/such/page");
  await expect(title(page)).toHaveText("Page not found");
  await link(page, "See the whole course").click();
  await expect(title(page)).toHaveText("Course");
});
