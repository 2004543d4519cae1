import { readFileSync } from "node:fs";
import { type Page, devices } from "@playwright/test";
import { expectAccessible } from "./support/accessible.ts";
import { test } from "./support/hosts.ts";
import { listen } from "./support/loopback.ts";
import { expect } from "./support/test.ts";
import { holdBackPostgres } from "./support/widget.ts";
import { EXERCISE } from "./support/workspace.ts";

async function fileFrom(page: Page, click: () => Promise<void>): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), click()]);
  return file.path();
}

test.beforeEach(({ page }) => holdBackPostgres(page));

test("the first work asks for lasting storage, and Chrome needs no warning", async ({
  page,
  workspace,
}) => {
  await page.addInitScript(() => {
    const persist = navigator.storage.persist.bind(navigator.storage);
    window.asked = [];
    navigator.storage.persist = () => (window.asked.push(persist()), window.asked.at(-1));
  });
  const timesAsked = () => page.evaluate(async () => (await Promise.all(window.asked)).length);
  await workspace.open(EXERCISE);
  expect(await timesAsked()).toBe(0);
  await workspace.write("-- mine");
  await workspace.write("-- still mine");
  await expect.poll(timesAsked).toBe(1);
  await expect(page.getByText("may delete your work")).toBeHidden();
});

test.describe("in Safari", () => {
  test.use({ userAgent: devices["Desktop Safari"]!.userAgent });

  test("the first work brings a warning, and a backup stays one click away", async ({
    page,
    workspace,
  }) => {
    const warning = page.getByText("do not visit this site for 7 days");
    await workspace.open(EXERCISE);
    await expect(workspace.button("Restore")).toBeVisible();
    await expect(warning).toBeHidden();
    await workspace.write("-- first");
    await expect(warning).toBeVisible();
    await expectAccessible(page, ".editor-pane");
    const first = await fileFrom(page, () => workspace.button("Download a backup").click());
    expect(readFileSync(first, "utf8")).toContain("-- first");

    await page.reload();
    await workspace.write("-- second");
    const second = await fileFrom(page, () => workspace.button("Back up").click());
    expect(readFileSync(second, "utf8")).toContain("-- second");
    await expect(warning).toBeHidden();
  });
});

test.describe("in another site's frame", () => {
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this.
  const framed = test.extend({ watchdog: [({}, use) => use(undefined), { auto: true }] });

  framed("work that was deleted comes back from its backup", async ({ page, baseURL }) => {
    const school = await listen((_, response) => {
      response.writeHead(200, { "Content-Type": "text/html" });
      response.end(`<iframe src="${baseURL}${EXERCISE}?embed" width="1200" height="650"></iframe>`);
    });
    try {
      await page.goto(`http://127.0.0.1:${school.port}/`);
      const frame = page.frameLocator("iframe");
      const editor = frame.getByRole("textbox", { name: "SQL" });
      const button = (name: string) => frame.getByRole("button", { name });
      await frame.getByRole("checkbox", { name: "Plain editor" }).check();
      await editor.fill("-- homework");
      await expect(frame.getByText("inside another site")).toBeVisible();
      const backup = await fileFrom(page, () => button("Download a backup").click());

      await editor.evaluate(() => localStorage.clear());
      await page.reload();
      await button("Restore").click();
      await frame.getByLabel("Import a file").setInputFiles(backup);
      await expect(frame.getByText("Imported the work on 1 exercise")).toBeVisible();
      await button("Close").click();
      await expect(editor).toHaveValue("-- homework");
    } finally {
      await school.close();
    }
  });
});
