import { readFile } from "node:fs/promises";
import { TOO_SLOW } from "../support/limits.js";
import { holdDownloadLimit } from "./support/limits.ts";
import { expect, test } from "./support/test.ts";
import { ENDLESS, EXERCISE } from "./support/workspace.ts";

const PACKED = /\.gz$/;

test("Stop ends a runaway query, and the next one needs no download", async ({
  page,
  workspace,
}) => {
  await workspace.open(EXERCISE);
  await workspace.run("select 1");
  const asked: string[] = [];
  page.on("request", (request) => asked.push(request.url()));
  await workspace.start(ENDLESS);
  await workspace.button("Stop").click();
  await expect(workspace.panel).toContainText("It was stopped.");
  await expect(workspace.editor).toHaveValue(ENDLESS);

  await workspace.run("select count(*) from invoice_sheet");
  await expect(workspace.cells).toHaveText(["9"]);
  expect(asked.filter((url) => PACKED.test(url))).toEqual([]);
});

test("a Check that never ends is stopped at the stated limit", async ({ workspace }) => {
  await workspace.open(EXERCISE);
  await workspace.check(`select 1;\n${TOO_SLOW}`);
  await expect(workspace.verdict).toHaveAttribute("data-verdict", "failed");
  await expect(workspace.panel).toContainText("The statement on line 2 did not finish.");
  await expect(workspace.panel).toContainText("limit of 10 seconds");
  await workspace.run("select 'alive'");
  await expect(workspace.cells).toHaveText(["alive"]);
});

test("COPY FROM STDIN with no rows does not wait, and runaway recursion is an ordinary error", async ({
  workspace,
}) => {
  await workspace.open("playground/");
  await workspace.run("create table t (n int); copy t from stdin");
  await expect(workspace.panel).toContainText("COPY 0");
  await workspace.run(
    "create function f() returns int language plpgsql as $$ begin return f(); end $$; select f()",
  );
  await expect(workspace.panel).toContainText("stack depth limit exceeded");
  await workspace.run("select count(*) from t");
  await expect(workspace.cells).toHaveText(["0"]);
});

test("one worker serves every page, and is marked ready once", async ({ page, workspace }) => {
  const workers: string[] = [];
  page.on("worker", (worker) => workers.push(worker.url()));
  await workspace.open("playground/");
  await expect(page.getByText("Postgres is ready")).toBeVisible();
  await page.getByRole("link", { name: "Course" }).click();
  await page
    .getByRole("main")
    .getByRole("link", { name: /invoice/i })
    .click();
  await expect(workspace.button("Check")).toBeEnabled();
  await workspace.run("select 'here'");
  await expect(workspace.cells).toHaveText(["here"]);

  expect(workers).toHaveLength(1);
  const marks = await page.evaluate(
    () => performance.getEntriesByName("nflab:database-ready").length,
  );
  expect(marks).toBe(1);
});

test("it starts from a host that sends .gz files as they are, mistyped", async ({
  page,
  workspace,
}) => {
  await page.route(PACKED, async (route) => {
    const body = await readFile(
      `.generated/test-site/assets/${route.request().url().split("/").at(-1)}`,
    );
    await route.fulfill({ body, contentType: "text/plain" });
  });
  await workspace.open("playground/");
  await workspace.run();
  await expect(workspace.cells).toContainText(["PostgreSQL"]);
});

test("reading and typing do not wait for the download, whose progress shows", async ({
  page,
  workspace,
}) => {
  const seen = Promise.withResolvers<undefined>();
  await holdDownloadLimit(page);
  await page.route(/pglite\.wasm/, (route) => seen.promise.then(() => route.continue()));
  await page.goto(EXERCISE);
  await expect(page.getByRole("table", { name: "invoice_sheet" })).toBeVisible();
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", /^[1-9]\d$/);
  await workspace.start("select 'waited'");
  seen.resolve(undefined);
  await expect(workspace.cells).toHaveText(["waited"]);
});
