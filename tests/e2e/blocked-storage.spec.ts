import { readFileSync } from "node:fs";
import { findChromium } from "./support/browsers.ts";
import { expect, test } from "./support/test.ts";
import { EXERCISE, exerciseFile } from "./support/workspace.ts";

test.use({ launchOptions: { executablePath: findChromium(), args: ["--disable-local-storage"] } });

test("without storage there is a warning, and the page still works", async ({
  page,
  workspace,
}) => {
  await workspace.open(EXERCISE);
  await expect(page.getByText("this browser blocks storage")).toBeVisible();
  await workspace.button("dark theme").click();
  await workspace.check(exerciseFile("solution.sql"));
  await expect(workspace.verdict).toHaveAttribute("data-verdict", "passed");
});

test("an embedded exercise has no header, and offers the unsaved work as a file", async ({
  page,
  workspace,
}) => {
  await workspace.open(`${EXERCISE}?embed`);
  await expect(page.getByRole("banner")).toBeHidden();
  await workspace.write("-- not to be lost");
  const started = page.waitForEvent("download");
  await workspace.button("Download").click();
  expect(readFileSync(await (await started).path(), "utf8")).toContain("-- not to be lost");
});
