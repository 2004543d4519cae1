import { expect, test } from "./support/test.ts";
import { EXERCISE } from "./support/workspace.ts";

test("an older browser is told so on every page, and downloads no Postgres", async ({
  page,
  workspace,
}) => {
  await page.addInitScript("delete Map.groupBy");
  const workers: unknown[] = [];
  page.on("worker", (worker) => workers.push(worker));
  const notice = page.getByRole("alert").filter({ hasText: /too old.*Safari 17\.5/ });
  await workspace.open(`${EXERCISE}?embed`);
  await expect(notice).toBeVisible();
  await workspace.write("-- kept");
  await workspace.button("Check").click();
  await expect(workspace.panel).toContainText("Nothing was run");
  await expect(workspace.verdict).toBeHidden();
  expect(workers).toEqual([]);

  await page.goto("");
  await page.getByRole("link", { name: "Course", exact: true }).click();
  await expect(page).toHaveURL(/course\/$/);
  await expect(notice).toBeVisible();
});

test("a browser with WebAssembly turned off is told that", async ({ page }) => {
  await page.addInitScript("delete window.WebAssembly");
  await page.goto(EXERCISE);
  await expect(page.getByRole("alert")).toContainText("WebAssembly turned off");
});
