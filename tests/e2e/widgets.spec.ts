import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { getExercise } from "../../src/build/exercises.ts";
import { mentionedIn } from "../../src/core/theory/dependency.ts";
import { candidateKeys } from "../../src/core/theory/keys.ts";
import { refute } from "../../src/core/theory/refute.ts";
import { synthesize } from "../../src/core/theory/synthesis.ts";
import { expectAccessible, expectAnnounced } from "./support/accessible.ts";
import { expectFocusKept, press, reach, tick, write } from "./support/keyboard.ts";
import { PHONE } from "./support/screens.ts";
import { expect, test } from "./support/test.ts";
import { Widget, holdBackPostgres } from "./support/widget.ts";

test.use({ viewport: PHONE, hasTouch: true });

async function open(page: Page, lesson: string): Promise<void> {
  await holdBackPostgres(page);
  await page.goto(`lessons/${lesson}/`);
}

/** The first use of a component in a lesson, and the rules of its exercise. */
async function firstUse(lesson: string, component: string) {
  const mdx = readFileSync(`content/lessons/normalize/${lesson}.mdx`, "utf8");
  const [tag, id] = new RegExp(`<${component}\\s+exercise="([^"]+)"[^]*?/>`).exec(mdx)!;
  const { dependencies } = (await getExercise(id!)).design!;
  return { tag, dependencies, columns: mentionedIn(dependencies) };
}

const box = (within: Locator, name: string) => within.getByRole("checkbox", { name, exact: true });

async function tickAll(within: Locator, names: readonly string[]): Promise<void> {
  for (const name of names) await tick(box(within, name));
}

test("claims are refuted, rules lit up and arrows drawn", async ({ page }) => {
  const lesson = "functional-dependencies";
  await open(page, lesson);

  await test.step("each claim is refuted by two rows, or stands", async () => {
    const { tag } = await firstUse(lesson, "Refute");
    const widget = new Widget(page, "Refute the claim");
    // A phone shows only the columns of the present claim.
    const texts = (role: "columnheader" | "cell") =>
      widget.frame.getByRole(role, { includeHidden: true }).allTextContents();
    const [columns, cells] = [await texts("columnheader"), await texts("cell")];
    const rows = Array.from({ length: cells.length / columns.length }, (_, at) =>
      cells.slice(at * columns.length, (at + 1) * columns.length),
    );
    const claims = [...tag.matchAll(/"([\w, ]+) -> ([\w, ]+)"/g)];
    for (const [at, [, from, to]] of claims.entries()) {
      if (at > 0) await widget.press("Next claim", `Claim ${at + 1}`);
      const pair = refute(columns, rows, { from: from!.split(", "), to: to!.split(", ") });
      await widget.press("No two rows do", pair ? "Two rows do" : "Right, no two rows do");
      const picks = pair?.map((row) => `Row ${row + 1}`);
      if (picks) await expectAnnounced(page, "Refuted", () => tickAll(widget.frame, picks));
    }
    await expect(widget.frame.getByRole("listitem")).toHaveCount(claims.length);
    await widget.expectAccessible();

    await widget.press("Start over");
    await widget.frame.getByRole("cell").nth(1).tap();
    await expect(box(widget.frame, "Row 1")).toBeChecked();
  });

  await test.step("focusing a rule, or pointing at it, shows the copies of its facts", async () => {
    const widget = new Widget(page, "The rules");
    const rules = widget.frame.getByRole("radio");
    await expectAnnounced(page, "one fact, stored", () => reach(rules.last()));
    await expect(widget.frame.getByRole("img", { name: "Copy of fact 1" }).nth(1)).toBeVisible();
    await widget.expectAccessible();

    await rules.first().hover();
    await expect(rules.first()).toBeChecked();
  });

  await test.step("arrows are judged, and a false one can be removed", async () => {
    const { dependencies, columns } = await firstUse(lesson, "DrawDependencies");
    const widget = new Widget(page, "Draw the dependencies");
    const [key] = candidateKeys(columns, dependencies).keys;
    const backwards = { from: [columns.findLast((it) => !key!.includes(it))!], to: key! };
    for (const { from, to } of [backwards, ...dependencies]) {
      await tickAll(widget.frame.getByRole("group", { name: "If you know" }), from);
      await tickAll(widget.frame.getByRole("group", { name: "then you know" }), to);
      await widget.press("Add the arrow", "Drew");
    }
    await widget.press("Judge my arrows", "Arrow 1 is not a rule");
    await widget.expectAccessible();
    await widget.press("Remove arrow 1", "Removed");
    await widget.press("Judge my arrows", "That is all of them");
  });
});

test("a closure is followed, and every key found", async ({ page }) => {
  await open(page, "keys");

  await test.step("a closure goes a rule at a time to its verdict", async () => {
    const widget = new Widget(page, "Follow the rules");
    const status = widget.frame.getByRole("status");
    await expect(status).toBeEmpty();
    do await widget.press("Next step", "so you also know");
    while (await widget.button("Next step").isEnabled());
    await expect(status).toContainText(/No rule adds any more.*superkey/);
    await widget.expectAccessible();
  });

  await test.step("the hunt for keys ends when all are found", async () => {
    const { dependencies, columns } = await firstUse("keys", "ChooseKeys");
    const widget = new Widget(page, "Find every candidate key");
    await tickAll(widget.frame, columns);
    await widget.press("Try as a key", "not minimal");
    await widget.press("Start over");

    const { keys } = candidateKeys(columns, dependencies);
    for (const key of keys) {
      await tickAll(widget.frame, key);
      await widget.press("Try as a key", "it is a candidate key");
      await widget.press("There are no more", key === keys.at(-1) ? "Yes" : "still to find");
    }
    await widget.expectAccessible();
  });
});

test("a quiz is answered, and columns are sorted", async ({ page }) => {
  const lesson = "good-and-bad-splits";
  await open(page, lesson);

  await test.step("a quiz explains its options, and starts over", async () => {
    const widget = new Widget(page, "Question");
    const options = widget.frame.getByRole("radio");
    const wrong = widget.frame.getByRole("img", { name: "A wrong option" });
    await tick(options.first());
    await widget.press("Answer", /That is right|Not that one/);
    await expect(options.first()).toHaveAccessibleDescription(/option\s*\S/);

    await widget.press("Explain every option");
    await expect(wrong).toHaveCount((await options.count()) - 1);
    await tick(widget.frame.getByRole("radio", { description: /A right option/ }));
    await widget.press("Answer", "That is right");
    await widget.expectAccessible();

    await widget.press("Start over");
    await expect(wrong).toHaveCount(0);
  });

  await test.step("a lossy sort shows its spurious rows until it is mended", async () => {
    const { dependencies, columns } = await firstUse(lesson, "SortColumns");
    const widget = new Widget(page, "Sort the columns into tables");
    const spurious = widget.frame.getByRole("table", { name: "Rows that the join invents" });
    await expect(spurious).toBeVisible();
    await widget.expectAccessible();

    await widget.press("Remove table_2");
    await expectAnnounced(page, "This design works", async () => {
      for (const [at, table] of synthesize(columns, dependencies).tables.entries()) {
        if (at > 0) await widget.press("Add a table");
        const picker = widget.frame.getByRole("group", { name: `Columns of table_${at + 1}` });
        await expect(picker.getByRole("checkbox").first()).toBeFocused();
        for (const name of columns) await tick(box(picker, name), table.includes(name));
      }
    });
    await expect(spurious).toBeHidden();
    await press(widget.frame.getByText("The statements that build"));
    await expect(widget.frame.getByText(/foreign key \(.+\) references table_/)).toBeVisible();
    await widget.expectAccessible();

    await widget.button("Remove table_2").tap();
    await expect(widget.frame.getByRole("status")).toContainText("No table holds");
  });
});

test("a table is broken in three ways, and then split", async ({ page }) => {
  await page.goto("./");
  const sheet = page.getByRole("region", { name: "Break invoice_sheet" });
  const button = (name: string) => sheet.getByRole("button", { name, exact: true });

  await tick(sheet.getByRole("radio", { name: "The table contradicts itself" }));
  await expectAnnounced(page, "Update anomaly. As you predicted.", () =>
    press(button("Make the change")),
  );
  await expectAccessible(page, ".anomaly-widget");

  await press(button("Delete a row"));
  await expectAnnounced(page, "DELETE 1", () => press(button("Delete row 1")));

  await press(button("Add a fact"));
  await write(sheet.getByRole("textbox").last(), "1");
  await expectAnnounced(page, "Insert anomaly", () => page.keyboard.press("Enter"));
  await expectFocusKept(page);
  await expectAccessible(page, ".anomaly-widget");

  await expectAnnounced(page, "4 tables", () =>
    press(page.getByRole("button", { name: "Split the table" })),
  );
  await page.waitForFunction(() => document.getAnimations().length === 0);
  await expectAccessible(page, ".split-figure");
});
