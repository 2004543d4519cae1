import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { EXAMPLE } from "../../src/components/teach/example-form.ts";
import { expectAccessible, expectAnnounced } from "./support/accessible.ts";
import { saveForOffline, test } from "./support/hosts.ts";
import { expectFocusKept, press, tick, write } from "./support/keyboard.ts";
import { PHONE } from "./support/screens.ts";
import { SITE } from "./support/site.ts";
import { expect } from "./support/test.ts";
import { holdBackPostgres } from "./support/widget.ts";
import { EXERCISE, Workspace, exerciseFile } from "./support/workspace.ts";

test.use({ viewport: PHONE });

interface Upload {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

async function download(page: Page, button: string): Promise<Upload> {
  const started = page.waitForEvent("download");
  await press(page.getByRole("button", { name: button }));
  const file = await started;
  const buffer = readFileSync(await file.path());
  return { name: file.suggestedFilename(), mimeType: "text/plain", buffer };
}

/** Picks files in the browser's own dialog, which the keyboard opens. */
async function upload(page: Page, label: string, files: Upload[]): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await press(page.getByLabel(label));
  await (await chooser).setFiles(files);
}

async function linkIn(page: Page, name: string): Promise<string> {
  const box = page.getByRole("textbox", { name, exact: true });
  await expect(box).toHaveValue(/#v1\./);
  return box.inputValue();
}

test("a class, from the assignment to the CSV", async ({ page, browser, host }) => {
  test.slow();
  const button = (name: string | RegExp) => page.getByRole("button", { name });
  await page.goto("teach/");
  await press(page.getByRole("link", { name: "Write an exercise" }));
  await write(page.getByLabel("Task"), "Split it. <b>Keep</b> every value.");
  await expectAnnounced(page, "The exercise is sound", () => press(button("Try the exercise")));
  await expectAccessible(page, "main");
  await press(page.getByRole("link", { name: "Add to an assignment" }));

  await tick(page.getByLabel("Show hints"), false);
  await write(page.getByLabel("Title"), "Week 3");
  await press(page.getByText("Walkthroughs", { exact: true }));
  const offered = page.getByRole("group", { name: "The invoice sheet" }).getByRole("checkbox");
  await tick(offered.first());
  await tick(offered.and(page.getByLabel("Take the invoice sheet to 3NF")));
  await press(button("Move up Take the invoice sheet"));
  await expect(button("Move up Take the invoice sheet")).toBeFocused();
  await press(button("Remove").last());
  await expect(page.getByRole("list", { name: "Chosen" }).getByRole("listitem")).toHaveText([
    /Untangle/,
    /invoice sheet to 3NF/,
  ]);
  await expectAccessible(page, "main");
  const link = await linkIn(page, "Link for the class");

  async function learner(
    name: string,
    work: (it: Workspace) => Promise<void>,
    offline = false,
  ): Promise<Upload> {
    const context = await browser.newContext();
    const workspace = new Workspace(await context.newPage());
    if (offline) {
      await saveForOffline(workspace.page);
      host.serve(undefined);
    } else await holdBackPostgres(workspace.page);
    await workspace.open(link);
    await work(workspace);
    await press(workspace.page.getByRole("link", { name: "Hand in" }));
    await write(workspace.page.getByLabel("Your name"), name);
    const file = await download(workspace.page, "Download the file to hand in");
    if (offline) await expectAccessible(workspace.page, "main");
    await context.close();
    host.serve(SITE);
    return file;
  }
  const second = (it: Workspace) => tick(it.page.getByRole("radio", { name: "invoice sheet" }));

  async function adasWork(it: Workspace): Promise<void> {
    await expect(it.page.getByText("Split it. <b>Keep</b> every value.")).toBeVisible();
    await expect(it.page.getByRole("tab", { name: "Hints" })).toBeHidden();
    await expect(it.page.getByRole("table")).toBeHidden();
    await press(it.button("Show the tables"));
    await expect(
      it.page.getByRole("article").getByRole("table", { name: "register" }),
    ).toBeVisible();
    await expectFocusKept(it.page);
    await it.check(EXAMPLE.solution);
    await it.write("-- tinkering after the pass");
    await press(it.page.getByRole("link", { name: "See the task" }));
    await expect(it.page).toHaveURL(link);
    await second(it);
    await it.write(exerciseFile("solution.sql"));
  }
  const ada = await learner("Ada Obi", adasWork, true);
  const bo = await learner("=Bo, Zoë", async (it) => {
    await it.write(EXAMPLE.solution);
    await second(it);
    await it.write(exerciseFile("wrong/city-kept-on-the-invoice.sql"));
  });
  const hal = await learner("Hal", (it) => it.write("do $$ begin loop end loop; end $$"));

  await press(page.getByRole("link", { name: "Mark it" }));
  await expect(page.getByRole("heading", { name: "Week 3" })).toBeVisible();
  await upload(page, "Choose files", [
    ada,
    { ...ada, name: "copy.json" },
    { ...bo, buffer: Buffer.from(`\uFEFF${bo.buffer}`.replaceAll("\n", "\r\n"), "utf16le") },
    { ...ada, name: "torn.json", buffer: ada.buffer.subarray(0, 50) },
  ]);
  const dataTransfer = await page.evaluateHandle((text) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([text], "hal.json"));
    return dropped;
  }, hal.buffer.toString());
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await press(button("Mark 5 files"));
  await expect(page.getByText("4 of 5 answers marked")).toBeVisible();
  await press(button("Halt"));
  // Hal's answer had to hang until now. From here its limit is too short to be held.
  await page.evaluate(`{
    const held = setTimeout;
    setTimeout = (callback, ms, ...rest) => held(callback, ms === 10_000 ? 9_999 : ms, ...rest);
  }`);
  await expectAnnounced(page, "Marking is complete.", () => press(button("Mark the rest")));
  await expect(page.getByRole("region", { name: "The commonest mistakes" })).toContainText("3NF)");
  await expectAccessible(page, "main");

  await press(button(/Bo.*invoice sheet.*failed/));
  await expect(page.getByRole("dialog")).toContainText("customer_city");
  await expectAccessible(page, "dialog[open]");
  await page.keyboard.press("Escape");

  const csv = (await download(page, "Download the CSV")).buffer.toString().split("\n");
  expect(csv).toEqual([
    expect.stringMatching(/^\uFEFFname,own:untangle[\w-]+,invoice-sheet,passed,out_of,/),
    expect.stringMatching(/^"'=Bo, Zoë",1,0,1,2,/),
    expect.stringMatching(/^Ada Obi,1,1,2,2,/),
    expect.stringMatching(/^Ada Obi,,,,2,copy.json,.*The same name and answers/),
    expect.stringMatching(/^Hal,0,,0,2,hal.json/),
    expect.stringMatching(/^,,,,2,torn.json,.*cut short/),
    "",
  ]);
});

test("shared SQL waits to be read, and replaces a draft only when asked", async ({
  page,
  workspace,
}) => {
  await holdBackPostgres(page);
  await workspace.open("playground/");
  await workspace.write("select 'shared'");
  await press(workspace.button("Share"));
  const link = await linkIn(page, "Link");
  await press(workspace.button("Close"));
  await expect(workspace.button("Share")).toBeFocused();
  await workspace.write("select 'mine'");

  await page.goto(link);
  await expect(page.getByRole("dialog")).toContainText("select 'shared'");
  await expect(page.locator("textarea")).toHaveValue("select 'mine'");
  await press(workspace.button("Replace my draft"));
  await expect(workspace.editor).toHaveValue("select 'shared'");
  // With Postgres held back, a run would never end.
  await expect(workspace.button("Run")).toBeEnabled();
  await workspace.button("Undo").click();
  await expect(workspace.editor).toHaveValue("select 'mine'");
});

test("an export carries work to another browser, which asks before replacing a draft", async ({
  page,
  workspace,
  browser,
}) => {
  const other = new Workspace(await (await browser.newContext()).newPage());
  for (const it of [page, other.page]) await holdBackPostgres(it);
  await other.open(EXERCISE);
  await other.write("-- older");
  await workspace.open(EXERCISE);
  await workspace.write("-- newer");
  await page.goto("work/");
  const file = await download(page, "Export my work");

  await other.page.goto("work/");
  await upload(other.page, "Import a file", [file]);
  await expect(other.page.getByRole("dialog")).toContainText("Take the invoice sheet to 3NF");
  await expectAnnounced(other.page, "Imported the work on 1 exercise", () =>
    press(other.button("Take the newer drafts")),
  );
  await expectAccessible(other.page, "main");
  await press(other.page.getByRole("link", { name: "Take the invoice sheet to 3NF" }));
  await expect(other.editor).toHaveValue("-- newer");
  await other.page.context().close();
});
