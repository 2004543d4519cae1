import { readdirSync } from "node:fs";
import { siteHandler } from "../../src/cli/serve/site.ts";
import { expectAccessible } from "./support/accessible.ts";
import { NEXT_EDITION, nextBuild, saveForOffline, search, test } from "./support/hosts.ts";
import { BASE_PATH, SITE } from "./support/site.ts";
import { expect } from "./support/test.ts";
import { updateSavedCopy } from "./support/update.ts";
import { ENDLESS, EXERCISE, type Workspace, exerciseFile } from "./support/workspace.ts";

test.use({ expectedErrors: /Failed to load resource|fetching the script/ });

async function stopAndGoOn(workspace: Workspace): Promise<void> {
  await workspace.start(ENDLESS);
  await workspace.button("Stop").click();
  await expect(workspace.panel).toContainText("It was stopped.");
  await workspace.run("select 'my draft'");
  await expect(workspace.cells).toHaveText(["my draft"]);
}

test("a saved course works with its server gone", async ({ page, host, workspace }) => {
  await saveForOffline(page);
  await expectAccessible(page);
  host.serve(undefined);

  const pages = readdirSync(SITE, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith("index.html"))
    .map((path) => BASE_PATH + path.replace("index.html", ""));
  const served = await page.evaluate(
    (paths) => Promise.all(paths.map(async (path) => (await fetch(path)).ok && path)),
    pages,
  );
  expect(served).toEqual(pages);

  await workspace.openWithMonaco(`${EXERCISE.slice(0, -1)}?from=mail#main`);
  await expect(page).toHaveURL(`${EXERCISE}?from=mail#main`);
  await page.getByRole("checkbox", { name: "Plain editor" }).check();
  await workspace.check(exerciseFile("solution.sql"));
  await expect(workspace.verdict).toHaveAttribute("data-verdict", "passed");

  await workspace.start(ENDLESS);
  await workspace.button("Stop").click();
  await workspace.run("create extension unaccent; select unaccent('é')");
  await expect(workspace.cells).toHaveText(["e"]);

  expect((await page.goto("no/such/page/"))?.status()).toBe(404);
  await search(page);
});

test("saving waits to be asked, survives a cut, and can be undone", async ({ page, host }) => {
  const hasWorker = () =>
    page.evaluate(async () => !!(await navigator.serviceWorker.getRegistration()));
  const save = page.getByRole("button", { name: "Save for offline" });
  await page.goto("offline/");
  await expect(page.getByText(/about \d+ MB/)).toBeVisible();
  expect(await hasWorker()).toBe(false);

  const whole = siteHandler(SITE, BASE_PATH);
  const cut = Promise.withResolvers<undefined>();
  host.serve((request, response) => {
    if (request.url?.includes("snapshot")) void cut.promise.then(() => response.destroy());
    else whole(request, response);
  });
  await save.click();
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", /^[1-9]\d$/);
  cut.resolve(undefined);
  await expect(page.getByRole("alert")).toContainText("did not finish");
  host.serve(SITE);
  await save.click();

  await page.getByRole("button", { name: "Remove the saved copy" }).click();
  await expect(page.getByText("Not saved on this device")).toBeVisible();
  expect(await hasWorker()).toBe(false);
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
  await save.click();
  await expect(page.getByText("The course now works offline")).toBeVisible();
});

test.describe("after a redeploy", () => {
  test("a saved course updates, and its open tab goes on", async ({
    context,
    page,
    host,
    workspace,
  }, info) => {
    await saveForOffline(page);
    await workspace.open(EXERCISE);
    await workspace.run("select 'my draft'");

    host.serve(await nextBuild(info.outputPath("next")));
    const other = await context.newPage();
    await Promise.all([
      page.evaluate(
        () => new Promise((done) => (navigator.serviceWorker.oncontrollerchange = () => done(0))),
      ),
      other.goto("course/"),
    ]);
    await other.reload();
    await expect(other).toHaveTitle(new RegExp(NEXT_EDITION));
    await other.close();
    host.serve(undefined);

    await page.getByRole("checkbox", { name: "Plain editor" }).uncheck();
    await expect(workspace.monaco).toContainText("my draft");
    await page.getByRole("link", { name: "Playground" }).first().click();
    await expect(page).toHaveTitle(new RegExp(NEXT_EDITION));
    await page.goto(EXERCISE);
    await expect(workspace.monaco).toContainText("my draft");
  });

  test("a saved course takes no old file from a host that is still updating", async ({
    page,
    host,
  }, info) => {
    await saveForOffline(page);
    const old = siteHandler(SITE, BASE_PATH);
    const next = siteHandler(await nextBuild(info.outputPath("next")), BASE_PATH);

    host.serve((request, response) =>
      (/\/course\/|site\.json/.test(request.url!) ? old : next)(request, response),
    );
    expect(await updateSavedCopy(page)).toBe("redundant");

    // Now only a cache in front of the host has the old site.json.
    host.serve((request, response) =>
      (/\/course\/|site\.json$/.test(request.url!) ? old : next)(request, response),
    );
    expect(await updateSavedCopy(page)).toBe("activated");
    host.serve(undefined);
    await page.goto("course/");
    await expect(page).toHaveTitle(new RegExp(NEXT_EDITION));
  });

  test("an unsaved tab goes on, and moves to the new build", async ({
    page,
    host,
    workspace,
  }, info) => {
    await workspace.open(EXERCISE);
    await workspace.run("select 1");
    host.serve(await nextBuild(info.outputPath("next")));
    await stopAndGoOn(workspace);

    await page.getByRole("checkbox", { name: "Plain editor" }).uncheck();
    await expect(page.getByRole("alert")).toContainText("The course has been updated");
    await expect(workspace.editor).toHaveValue("select 'my draft'");

    const fullLoad = page.waitForEvent("load");
    await page.getByRole("link", { name: "Course", exact: true }).click();
    await fullLoad;
    await expect(page).toHaveTitle(new RegExp(NEXT_EDITION));
    await page.goto(EXERCISE);
    await expect(workspace.editor).toHaveValue("select 'my draft'");
  });
});
