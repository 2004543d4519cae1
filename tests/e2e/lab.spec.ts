import { readFile } from "node:fs/promises";
import { readLab } from "../../src/build/labs.ts";
import { expectAnnounced } from "./support/accessible.ts";
import { press, write } from "./support/keyboard.ts";
import { PHONE } from "./support/screens.ts";
import { expect, test } from "./support/test.ts";
import { Widget } from "./support/widget.ts";
import { ENDLESS } from "./support/workspace.ts";

test.use({ viewport: PHONE });

test("a learner halts, measures, mends an edit and downloads their record", async ({ page }) => {
  await page.goto("lessons/redundant-column/");
  const widget = new Widget(
    page,
    `Lab: ${(await readLab("content/labs/comment-counts")).lab.title}`,
  );
  const lab = widget.frame;
  const size = lab.getByRole("combobox", { name: "Size" });

  await press(size, "Home");
  await press(lab.locator("summary", { hasText: "Counted on each read" }));
  await press(lab.getByRole("button", { name: /^Edit.*Indexes of Counted/ }));
  const indexes = lab.getByRole("textbox", { name: "Indexes of Counted" });
  const asWritten = await indexes.inputValue();
  await write(indexes, ENDLESS);
  await widget.press("Measure");
  await expect(lab.getByText(/^(Generating rows|Building)/)).toBeVisible();
  await widget.press("Stop measuring", "It was stopped.");
  await expect(widget.button("Stop measuring")).toBeHidden();

  await write(indexes, asWritten);
  await widget.press("Measure", "The designs return the same rows");
  const chart = lab.getByRole("figure", { name: "Read time" });
  await expect(chart.getByRole("listitem")).toHaveText([/Counted.* ms/, /Stored count.* ms/]);
  const figure = /[\d.,]+ ms/.exec(await chart.innerText())![0];
  await expectAnnounced(page, /wins|Too close/, () =>
    press(lab.getByRole("slider"), "Home", "End"),
  );

  await write(indexes, "create index on post (title)");
  await widget.press("Measure again", 'relation "post" does not exist');
  await expect(indexes).toHaveValue("create index on post (title)");

  await press(lab.getByText("Plans of the read"));
  await expect(lab.getByRole("list", { name: "read of Counted" })).toContainText("on comments");
  await press(lab.getByText("Write a decision record"));
  await write(lab.getByRole("textbox", { name: "Who keeps" }), "The <b>forum team");
  const download = page.waitForEvent("download");
  await widget.press("Download the record");
  const record = await readFile(await (await download).path(), "utf8");
  expect(record).toContain(`| Counted on each read | ${figure}`);
  expect(record).toContain("At 10,000 reads for each write");
  expect(record).toContain("The \\<b>forum team");
  expect(record).not.toContain("create index on post (title)");

  await widget.expectAccessible();
});
