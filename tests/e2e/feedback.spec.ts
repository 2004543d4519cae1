import { expectAnnounced } from "./support/accessible.ts";
import { expect, test } from "./support/test.ts";
import { holdBackPostgres } from "./support/widget.ts";
import { EXERCISE, exerciseFile } from "./support/workspace.ts";

const SOLUTION = exerciseFile("solution.sql");

test("wrong answers are explained, until a right one passes", async ({ page, workspace }) => {
  await workspace.open(EXERCISE);

  await test.step("a wrong design fails, announced, with its goals and its rows", async () => {
    await expectAnnounced(page, "Not there yet", () => workspace.check());
    await expect(workspace.verdict).toHaveAttribute("data-verdict", "failed");
    const goals = page.getByRole("list", { name: "Goals" });
    await expect(goals.getByRole("img", { name: "Not met" })).toHaveCount(1);
    const finding = workspace.panel.getByRole("article").first();
    await expect(finding.getByRole("cell", { name: "Repeated: Ada Okoye" })).toHaveCount(2);
  });

  await test.step("SQL given as evidence can be tried on the checked design", async () => {
    await workspace.check(SOLUTION.replace(" references customers", ""));
    await workspace.write("-- The answer that was checked is used, not this.");
    await expectAnnounced(page, /Postgres accepted it.*INSERT 0 1/s, () =>
      workspace.button("Try it on your design").click(),
    );
  });

  await test.step("a SQL error fails a Check, with its place and its fix", async () => {
    await workspace.check(SOLUTION.replace("create table products", "creat table products"));
    await expect(workspace.verdict).toHaveAttribute("data-verdict", "failed");
    await expect(workspace.panel.getByRole("mark")).toHaveText("creat");
    await workspace.button("Apply the fix").click();
  });

  await test.step("a right design passes, and the pass survives a reload", async () => {
    await workspace.check();
    await expect(workspace.verdict).toHaveAttribute("data-verdict", "passed");
    await page.reload();
    await expect(page.getByText("Passed", { exact: true })).toBeVisible();
    await expect(workspace.editor).toHaveValue(SOLUTION);
  });
});

test("a learner corrects how a column was read, and the correction binds", async ({
  page,
  workspace,
}) => {
  const choice = (column: string) =>
    page.getByRole("group", { name: "customers" }).getByRole("combobox", { name: column });
  const showReading = () => page.getByText("How the checker read your columns").click();
  await workspace.open(EXERCISE);
  await workspace.check(SOLUTION.trimEnd().replace(/;$/, ""));
  await showReading();
  await expect(choice("customer_name").locator(":checked")).toHaveText("customer_name");

  await choice("customer_name").selectOption("customer_city");
  await expect(workspace.editor).toHaveValue(
    /;\ncomment on column customers.customer_name is 'customer_city';/,
  );
  await workspace.button("Check again").click();
  await expect(workspace.verdict).toHaveAttribute("data-verdict", "failed");

  await showReading();
  await choice("customer_name").selectOption("Let the checker decide");
  await workspace.button("Check again").click();
  await expect(workspace.verdict).toHaveAttribute("data-verdict", "passed");
});

test("help never costs the learner their draft", async ({ page, workspace }) => {
  await holdBackPostgres(page);
  await workspace.open(EXERCISE);
  await workspace.write("-- mine");

  await test.step("hints come one at a time, and stay", async () => {
    await workspace.show("Hints");
    await expect(workspace.panel).not.toContainText("Hint 1");
    await workspace.button("Show a hint").click();
    await expect(workspace.panel).toContainText("Hint 1");
    await expect(workspace.panel).not.toContainText("Hint 2");
    await workspace.button("Show the next hint").click();

    await page.reload();
    await workspace.show("Hints");
    await expect(workspace.panel).toContainText("Hint 2");
    await expect(workspace.panel).not.toContainText("Hint 3");
  });

  await test.step("the solution never overwrites the draft", async () => {
    await workspace.button("Show the solution").click();
    await expect(workspace.panel).toContainText("create table customers");
    await expect(workspace.editor).toHaveValue("-- mine");
  });

  await test.step("Reset can be undone, even when pressed twice", async () => {
    await workspace.button("Reset").dblclick();
    await expect(workspace.editor).toHaveValue(exerciseFile("starter.sql"));
    await workspace.button("Undo").click();
    await expect(workspace.editor).toHaveValue("-- mine");
  });
});
