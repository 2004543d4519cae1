import type { Locator } from "@playwright/test";
import { expect, test } from "./support/test.ts";
import { EXERCISE } from "./support/workspace.ts";

const MONACO_SCRIPT = /\/monaco\.[\w-]+\.js$/;

/** How many colours the editor's text is drawn in. */
function colours(lines: Locator): Promise<number> {
  return lines.evaluate((element) => {
    const tokens = [...element.querySelectorAll("span > span")];
    return new Set(tokens.map((token) => getComputedStyle(token).color)).size;
  });
}

test("Monaco highlights, and keeps its look after a navigation", async ({ page, workspace }) => {
  await workspace.openWithMonaco(EXERCISE);
  await expect.poll(() => colours(workspace.monaco)).toBeGreaterThan(3);

  await page.getByRole("link", { name: "Playground" }).click();
  await expect(workspace.monaco).toContainText("version()");
  await expect.poll(() => colours(workspace.monaco)).toBeGreaterThan(2);
  await expect(workspace.monaco.locator("> div").first()).toHaveCSS("position", "absolute");

  await workspace.button("dark theme").click();
  await expect(workspace.monaco).toHaveCSS("color", "rgb(231, 233, 238)");
});

test("Monaco runs on Ctrl+Enter, and completes from the live schema", async ({
  page,
  workspace,
}) => {
  await workspace.openWithMonaco(EXERCISE);
  await workspace.write("create table walruses (tusk_length integer);");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(workspace.panel).toContainText("1 statement ran");

  await page.keyboard.type(" select 1 from walr");
  await expect(page.locator(".suggest-widget")).toContainText("walruses");
  await page.keyboard.press("Tab");
  await page.keyboard.type(" w where w.");
  await expect(page.locator(".suggest-widget")).toContainText("tusk_length");
  await page.keyboard.press("Tab");
  await expect(workspace.monaco).toContainText("from walruses w where w.tusk_length");
});

test("Monaco marks an error at its place, until the next edit", async ({ page, workspace }) => {
  await workspace.openWithMonaco(EXERCISE);
  await workspace.run("select 1;\nselect nonsense from invoice_sheet;");
  const squiggle = page.locator(".squiggly-error");
  await expect(squiggle).toHaveCount(1);

  await workspace.button("Line 2").click();
  await page.keyboard.insertText("sku");
  await expect(workspace.monaco).toContainText("select sku from invoice_sheet;");
  await expect(squiggle).toHaveCount(0);
});

test("Tab indents, and the way out of it is shown and works", async ({ page, workspace }) => {
  await workspace.openWithMonaco(EXERCISE);
  await workspace.editor.press("Tab");
  await expect(page.getByText("Esc then Tab leaves the editor")).toBeVisible();
  await expect(workspace.editor).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("checkbox", { name: "Plain editor" })).toBeFocused();
});

test("the swap to Monaco keeps the text, the cursor and the focus", async ({ page, workspace }) => {
  const typed = Promise.withResolvers<undefined>();
  await page.route(MONACO_SCRIPT, (route) => typed.promise.then(() => route.continue()));
  await page.goto(EXERCISE);
  await workspace.write("select 13");
  await page.keyboard.press("ArrowLeft");
  typed.resolve(undefined);

  await expect(workspace.monaco).toBeVisible();
  await page.keyboard.type("2");
  await expect(workspace.monaco).toHaveText("select 123");
});

test("Monaco is not asked for until Postgres has answered", async ({ page, workspace }) => {
  await workspace.openWithMonaco(EXERCISE);
  const order = await page.evaluate(() =>
    performance.getEntries().flatMap(({ name }) => /database-ready|monaco/.exec(name)?.[0] ?? []),
  );
  expect(order).toEqual(["database-ready", "monaco"]);
});

test("the choice of the plain editor keeps the text, and is remembered", async ({
  page,
  workspace,
}) => {
  await workspace.openWithMonaco(EXERCISE);
  await workspace.write("select\n  'mine'\n  as word");
  await page.getByRole("checkbox", { name: "Plain editor" }).check();
  await expect(workspace.editor).toHaveValue("select\n  'mine'\n  as word");
  await page.reload();
  await expect(page.getByRole("checkbox", { name: "Plain editor" })).toBeChecked();
  await workspace.editor.press("ControlOrMeta+Enter");
  await expect(workspace.cells).toHaveText(["mine"]);
});

test.describe("on a touch device", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("the plain editor stays, with the table under it", async ({ page, workspace }) => {
    const asked: string[] = [];
    page.on("request", (request) => asked.push(request.url()));
    await page.goto(EXERCISE);
    await expect(workspace.panel.getByRole("table", { name: "invoice_sheet" })).toBeVisible();
    await workspace.run("select count(*) from invoice_sheet");
    await expect(workspace.cells).toHaveText(["9"]);
    expect(asked.filter((url) => MONACO_SCRIPT.test(url))).toEqual([]);
  });
});
