import { readFileSync } from "node:fs";
import { expectAccessible, expectAnnounced } from "./support/accessible.ts";
import { expectFocusKept, press, tick, write } from "./support/keyboard.ts";
import { PHONE } from "./support/screens.ts";
import { expect, test } from "./support/test.ts";

test.use({ viewport: PHONE });

test("a file goes from its preview to a proved migration and an exercise", async ({ page }) => {
  const pressFor = (name: string, verdict: string | RegExp) =>
    expectAnnounced(page, verdict, () => press(page.getByRole("button", { name, exact: true })));

  await page.goto("workbench/");
  await pressFor("Try an example", /Read \d+ rows/);
  await pressFor("Unpack", /30 rows and 9 columns[^]*By these rules, it is in/);

  const near = page.getByRole("listitem").filter({ hasText: "Owner no → Owner phone" }).first();
  await press(near.getByText("Broken by 1 row"));
  await expect(near.getByRole("row", { name: /Breaks the rule/ })).toContainText("01632 960141");
  await expectAnnounced(page, "break the rule", () => tick(near.getByRole("checkbox")));
  await tick(near.getByRole("checkbox"), false);

  await pressFor("Prove it in Postgres", /Nothing is lost.*30 distinct rows/);
  const started = page.waitForEvent("download");
  await press(page.getByRole("button", { name: "SQL script" }));
  const script = readFileSync(await (await started).path(), "utf8");
  expect(script).toContain("'011'");
  expect(script).toContain("foreign key (dog_no)");

  await pressFor("Make this an exercise", "Its link follows");
  await expectAccessible(page, "main");
  await page.goto(await page.getByLabel("Link to the exercise").inputValue());
  await expect(page.getByRole("heading", { level: 1, name: "kennel-stays" })).toBeVisible();
});

test("typed dependencies are worked through, and survive a reload", async ({ page }) => {
  const writeFor = (label: string, text: string, verdict: string | RegExp) =>
    expectAnnounced(page, verdict, () => write(page.getByLabel(label), text));

  await page.goto("workbench/");
  await tick(page.getByRole("radio", { name: "Typed dependencies" }));
  await writeFor("Relation and", "R(A,B,C)\nAB → C; C → B", "it is in 3NF, but not in BCNF");
  await expectAnnounced(page, "It loses 1 rule", () =>
    tick(page.getByRole("radio", { name: "BCNF" })),
  );
  await tick(page.getByRole("radio", { name: "Your own split" }));
  await writeFor("Your tables", "A, B\nB, C", "It is lossy");

  await page.reload();
  await expect(page.getByText("It is lossy")).toBeVisible();
  await writeFor("Your tables", "A, C\nB, C", /It joins back without loss.*It loses 1 rule/);
  await expectFocusKept(page);
  await expectAccessible(page, "main");
});

test("a name gives a practice problem, and its link gives it again", async ({
  page,
  workspace,
}) => {
  await page.goto("practice/");
  await tick(page.getByRole("radio", { name: "3NF" }));
  await write(page.getByLabel("Seed"), "Ada Lovelace");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/#level=3NF&seed=Ada\+Lovelace&generator=1$/);
  await expect(page.getByRole("main")).toBeFocused();
  const title = await page.getByRole("heading", { level: 1 }).innerText();

  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
  await expect(page.getByRole("article").getByRole("table")).toBeVisible();
  await expectAnnounced(page, "Not there yet", () => press(workspace.button("Check")));
  await expectAccessible(page, "main");
});
