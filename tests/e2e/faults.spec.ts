// Each fault must end in a clear message, with the draft intact and a page that still works.
import type { ServerResponse } from "node:http";
import type { Page } from "@playwright/test";
import { siteHandler } from "../../src/cli/serve/site.ts";
import { test } from "./support/hosts.ts";
import { BASE_PATH, SITE } from "./support/site.ts";
import { expect } from "./support/test.ts";
import { ENDLESS, EXERCISE, type Workspace, exerciseFile } from "./support/workspace.ts";

async function expectWorking(workspace: Workspace, draft: string): Promise<void> {
  await expect(workspace.editor).toHaveValue(draft);
  await workspace.run("select 'alive'");
  await expect(workspace.cells).toHaveText(["alive"]);
}

test.describe("a download", () => {
  test.use({ expectedErrors: /Failed to load resource/ });

  test("that goes wrong says how, and Retry mends it", async ({ page, host, workspace }) => {
    const whole = siteHandler(SITE, BASE_PATH);
    const spoil = (file: RegExp, how: (response: ServerResponse) => unknown) =>
      host.serve((request, response) =>
        file.test(request.url!) ? how(response) : whole(request, response),
      );
    const status = page.locator(".database-status");
    const draft = "select 'my draft'";

    spoil(/first-worker/, (response) => response.destroy());
    await workspace.open(EXERCISE);
    await expect(status).toContainText("The download failed. Are you online?");
    await workspace.run(draft);
    await expect(workspace.panel).toContainText("Nothing was run, because Postgres is not");

    const faults: [RegExp, (response: ServerResponse) => unknown, string][] = [
      [/pglite\.data/, (it) => it.writeHead(503).end(), "the server answered 503"],
      [/browser-worker/, (it) => it.destroy(), "The download failed. Are you online?"],
      [/snapshot/, (it) => it.end(Buffer.alloc(5e6, 0x1f)), "was damaged"],
      [/pglite\.wasm/, (it) => it.destroy(), "The download failed. Are you online?"],
      [/snapshot/, (it) => it.write("\x1f", () => it.destroy()), "was cut off. Are you online?"],
      [
        /pglite\.wasm/,
        (it) => it.end("<h1>Sign in to the Wi-Fi</h1>"),
        "The download was cut off.",
      ],
    ];
    for (const [file, how, says] of faults) {
      spoil(file, how);
      await workspace.button("Retry").click();
      await expect(status).toContainText(says);
    }

    host.serve(SITE);
    await workspace.button("Retry").click();
    await expect(status).toContainText("Postgres is ready");
    await expectWorking(workspace, draft);
  });

  test("of Monaco that fails leaves the plain editor", async ({ page, workspace }) => {
    await page.route(/monaco/, (route) => route.abort());
    const failed = page.waitForEvent("requestfailed");
    await page.goto(EXERCISE);
    await workspace.write("-- my draft");
    await failed;
    await expectWorking(workspace, "-- my draft");
  });
});

/** Ends the page's newest worker from outside, as a browser that is short of memory may. */
async function workerKiller(page: Page): Promise<() => Promise<void>> {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...how: ConstructorParameters<typeof Worker>) {
        super(...how);
        Object.assign(window, { killWorker: () => this.terminate() });
      }
    };
  });
  return () => page.evaluate("killWorker()");
}

test("a worker that dies mid-check is replaced", async ({ page, workspace }) => {
  const kill = await workerKiller(page);
  await workspace.open(EXERCISE);
  await workspace.run("select 1");
  await workspace.write(ENDLESS);
  await workspace.button("Check").click();
  await expect(workspace.panel).toContainText("Checking…");
  await kill();
  await expect(workspace.panel).toContainText("Postgres stopped working: its worker ended.");
  await expect(workspace.editor).toHaveValue(ENDLESS);
  await workspace.check(exerciseFile("solution.sql"));
  await expect(workspace.verdict).toHaveAttribute("data-verdict", "passed");
});

test("a query that is too large is refused or cut short", async ({ workspace }) => {
  const queries: [name: string, sql: string, says: string][] = [
    [
      "exhausts memory",
      "do $$ declare t text := 'x'; begin loop t := t || t; end loop; end $$",
      "Postgres has 512 MiB to work in here.",
    ],
    ["a million rows", "select generate_series(1, 1000000)", "first 200 of 1,000,000 rows."],
    ["a huge cell", "select repeat(repeat('x', 10000), 3000)", "(30,000,000 characters in all)"],
    ["a huge error", "select repeat('x', 1000000)::int", "characters in all)"],
    [
      "a thousand columns",
      `select ${Array(1000).fill("n").join()} from generate_series(1, 200) n`,
      "Showing the first 20 of 200 rows.",
    ],
  ];
  await workspace.open(EXERCISE);
  for (const [name, sql, says] of queries) {
    await test.step(name, async () => {
      await workspace.run(sql);
      await expect(workspace.page.locator(".panel:not([hidden])")).toContainText(says);
      await expectWorking(workspace, sql);
    });
  }
});

test("a dropped schema is explained, in an exercise and in the playground", async ({
  page,
  workspace,
}) => {
  const drop = "drop schema public cascade";
  await workspace.open(EXERCISE);
  await workspace.check(drop);
  await expect(workspace.verdict).toHaveAttribute("data-verdict", "failed");
  await expect(workspace.panel).toContainText("no tables");
  await expect(workspace.editor).toHaveValue(drop);
  await workspace.run("select count(*) from invoice_sheet");
  await expect(workspace.cells).toHaveText(["9"]);

  await page.getByRole("link", { name: "Playground" }).click();
  await expect(workspace.editor).toHaveValue(/version/);
  await workspace.run(`${drop}; create table t ()`);
  await expect(workspace.panel).toContainText("create schema public");
  await workspace.run("create schema public; create table t ()");
  await expect(workspace.panel).toContainText("2 statements ran.");
});

test("HTML in names, values and errors stays text", async ({ page, workspace }) => {
  const html = "<img src=x id=planted>";
  const script = `create table "${html}" ("${html}" text primary key references "${html}");
    insert into "${html}" values ('${html}'); do $$ begin raise notice '${html}'; end $$;
    table "${html}"`;
  async function expectAsText(): Promise<void> {
    await expect(workspace.panel).toContainText(html);
    await expect(page.locator("#planted")).toHaveCount(0);
  }
  await workspace.open(EXERCISE);
  await workspace.run(`${script}; select '${html}'::int`);
  await expect(workspace.cells).toHaveText([html]);
  await expect(workspace.panel).toContainText(`NOTICE: ${html}`);
  await expect(workspace.panel).toContainText(`invalid input syntax for type integer: "${html}"`);
  for (const tab of ["Results", "Tables", "Diagram"]) {
    await workspace.show(tab);
    await expectAsText();
  }
  await workspace.check();
  await expectAsText();

  const design = exerciseFile("solution.sql").replaceAll("customers", `"${html}"`);
  await workspace.check(design);
  await expect(workspace.verdict).toHaveAttribute("data-verdict", "passed");
  await expectAsText();
  await expectWorking(workspace, design);
});

test("leaving mid-query frees Postgres, and keeps the draft", async ({ page, workspace }) => {
  await workspace.open(EXERCISE);
  await workspace.run("select 1");
  await workspace.start(ENDLESS);
  await page.getByRole("link", { name: "Playground" }).click();
  await expect(workspace.editor).toHaveValue(/version/);
  await workspace.run();
  await expect(workspace.cells).toContainText(["PostgreSQL"]);

  await page.goBack();
  await expect(workspace.editor).toHaveValue(ENDLESS);
  await workspace.start();
  await page.reload();
  await expectWorking(workspace, ENDLESS);
});
