import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/test.ts";
import { EXERCISE, Workspace } from "./support/workspace.ts";

const KEY = "nflab:progress";

async function store(page: Page, text: string): Promise<void> {
  await page.goto("course/");
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text] as const);
}

test("a reload right after a keystroke in Monaco keeps it", async ({ page, workspace }) => {
  await workspace.openWithMonaco(EXERCISE);
  await workspace.write("select 4");
  await page.keyboard.type("2");
  await page.reload();
  await expect(workspace.monaco).toHaveText("select 42");
});

test("two tabs keep each other's work", async ({ context, page, workspace }) => {
  const other = new Workspace(await context.newPage());
  await workspace.open(EXERCISE);
  await other.open("playground/");
  await workspace.write("-- first tab");
  await other.write("-- second tab");
  await other.page.goto(EXERCISE);
  await expect(other.editor).toHaveValue("-- first tab");

  await other.write("-- edited there");
  await expect(workspace.editor).toHaveValue("-- edited there");
  await page.goto("playground/");
  await expect(workspace.editor).toHaveValue("-- second tab");
});

test("a record of version 1 opens", async ({ page, workspace }) => {
  await store(page, readFileSync("tests/unit/features/saved-work/fixtures/version-1.json", "utf8"));
  await page.goto(EXERCISE);
  await expect(workspace.editor).toHaveValue("create table customers (");
  await expect(page.getByText("Passed", { exact: true })).toBeVisible();
  await page.goto("playground/");
  await workspace.run();
  await expect(workspace.cells).toHaveText(["1", "Rex"]);
});

test("a record from a newer version is left alone", async ({ page, workspace }) => {
  await store(page, '{"version":99}');
  await workspace.open(EXERCISE);
  await expect(page.getByText("from a newer version")).toBeVisible();
  await workspace.run("select 'works'");
  await expect(workspace.cells).toHaveText(["works"]);
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBe('{"version":99}');
});

test("a damaged record is set aside", async ({ page, workspace }) => {
  await store(page, '{"version":1,"exer');
  await workspace.open(EXERCISE);
  await expect(page.getByText("could not be read")).toBeVisible();
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"version":1,"exer');
});

test("full storage gives a warning, and the page still works", async ({ page, workspace }) => {
  await workspace.open("playground/");
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`${size}`, "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await workspace.run("create table t as select 'kept' as word");
  await expect(page.getByText("storage is full")).toBeVisible();
  await workspace.run("table t");
  await expect(workspace.cells).toHaveText(["kept"]);
});
