import { expect, test } from "./support/test.ts";
import { EXERCISE, exerciseFile } from "./support/workspace.ts";

test.use({ timezoneId: "Pacific/Auckland" });
test.beforeEach(({ workspace }) => workspace.open(EXERCISE));

test("a script can be run twice", async ({ workspace }) => {
  const script = "create table t (n int); insert into t values (1); select count(*) from t";
  await workspace.run(script);
  await workspace.run();
  await expect(workspace.panel).toContainText("3 statements ran.");
  await expect(workspace.cells).toHaveText(["1"]);
});

test("values are shown as Postgres prints them", async ({ workspace }) => {
  await workspace.run(`select date '2026-03-02' as a, timestamp '2026-03-02 23:30' as a,
    4.50 as n, true as b, null as missing, '' as blank, 'NULL' as word`);
  const { cells, panel } = workspace;
  await expect(panel.getByRole("columnheader")).toHaveText("a a n b missing blank word".split(" "));
  await expect(cells).toHaveText([
    "2026-03-02",
    "2026-03-02 23:30:00",
    "4.50",
    "t",
    "NULL",
    "",
    "NULL",
  ]);
  await expect(cells.nth(2)).toHaveCSS("text-align", "end");
  await expect(cells.nth(5)).toHaveAccessibleName("empty string");
  await expect(cells.nth(4).getByText("NULL")).toHaveCSS("border-style", "dashed");
  await expect(cells.nth(6).getByText("NULL")).not.toHaveCSS("border-style", "dashed");
});

test("an error keeps what came before it, and its fix can be applied and undone", async ({
  workspace,
}) => {
  const script = "select 'first';\nselct sku from invoice_sheet;";
  await workspace.run(script);
  await expect(workspace.panel).toContainText('syntax error at or near "selct"');
  await expect(workspace.cells).toHaveText(["first"]);

  await workspace.button("Apply the fix").click();
  await expect(workspace.editor).toHaveValue(script.replace("selct", "select"));
  await workspace.button("Undo").click();
  await expect(workspace.editor).toHaveValue(script);
});

test("the tables and the diagram follow each run", async ({ page, workspace }) => {
  await workspace.show("Diagram");
  await expect(page.getByRole("img", { name: "1 table and 0 foreign keys" })).toBeVisible();
  await workspace.run(exerciseFile("solution.sql"));
  await expect(page.getByRole("img", { name: "5 tables and 3 foreign keys" })).toBeVisible();
  await page.getByText("The diagram in words").click();
  await expect(workspace.panel).toContainText("sku references sku in products, many to one.");

  await workspace.show("Tables");
  const customers = workspace.panel.getByRole("table", { name: "customers" });
  await expect(customers.getByRole("row")).toHaveCount(5);
});

test("an error in a block shows its cause, and then its notices and its line", async ({
  workspace,
}) => {
  await workspace.run(`do $$ begin
    raise notice 'got here';
    perform 1 / 0;
  end $$`);
  await expect(workspace.panel.getByRole("mark")).toHaveText("perform 1 / 0;");
  await expect(workspace.panel.getByRole("article")).toContainText(
    /^A divisor is zero.*NOTICE: got here.*ERROR: division by zero.*CONTEXT: .*line 3 at PERFORM/s,
  );
});
