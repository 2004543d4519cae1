import { press } from "./support/keyboard.ts";
import { PHONE } from "./support/screens.ts";
import { expect, test } from "./support/test.ts";
import { holdBackPostgres } from "./support/widget.ts";
import { exerciseFile } from "./support/workspace.ts";

const LESSON = "lessons/invoices/";
const starter = (id: string) => exerciseFile("starter.sql", id);

test("a lesson goes a stage at a time", async ({ page, workspace }) => {
  await workspace.open(LESSON);

  await test.step("a pass leads to the next stage", async () => {
    await expect(workspace.editor).toHaveValue(starter("invoice-items"));
    await workspace.check(exerciseFile("solution.sql", "invoice-items"));
    await expect(page.getByRole("region", { name: /^Task/ }).first()).toContainText("Passed");
    await press(page.getByRole("link", { name: "On to stage 2" }));
    await expect(workspace.editor).toHaveValue(starter("invoice-products"));
    await expect(workspace.verdict).toHaveCount(0);
  });

  await test.step("each stage keeps its own draft, and the arrow keys move between them", async () => {
    await page.getByRole("checkbox", { name: "Plain editor" }).uncheck();
    await expect(workspace.monaco).toBeVisible();
    await workspace.write("-- second");
    await page.getByRole("tab", { name: "Stage 2" }).press("ArrowLeft");
    await expect(workspace.monaco).toContainText("create table");
    await workspace.write("-- first");
    await page.getByRole("tab", { name: "Stage 1" }).press("ArrowRight");
    await expect(workspace.monaco).toHaveText("-- second");
    await expect(workspace.editor).toHaveCount(1);
  });

  await test.step("the lesson opens at the first stage that is not passed", async () => {
    await page.reload();
    await expect(page.getByRole("tab", { name: "Stage 2", selected: true })).toBeVisible();
    await expect(page.getByRole("tab", { name: "Passed Stage 1" })).toBeVisible();
  });
});

test("a lesson is read on a phone, before Postgres arrives", async ({ page, workspace }) => {
  await page.setViewportSize(PHONE);
  await holdBackPostgres(page);
  await workspace.open(LESSON);

  await test.step("a query shows the result or the error that Postgres gave the build", async () => {
    await expect(page.getByRole("table", { name: "Result" }).first()).toContainText(/\d/);
    await expect(page.getByText("violates check constraint").first()).toBeVisible();
  });

  await test.step("a task leads down to the workspace and back", async () => {
    const task = page.getByRole("region", { name: /^Task/ }).nth(2);
    await press(task.getByRole("button", { name: "Open in the workspace" }));
    await expect(workspace.editor).toBeInViewport();
    await expect(workspace.editor).toHaveValue(starter("invoice-sheet"));
    await press(page.getByRole("link", { name: "See the task" }));
    await expect(task.getByRole("heading")).toBeInViewport();
    await expect(task).toBeFocused();
  });
});
