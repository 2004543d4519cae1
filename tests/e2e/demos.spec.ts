import { readDemo, readTimeline } from "../../src/build/demonstrations.ts";
import { expectAnnounced } from "./support/accessible.ts";
import { write } from "./support/keyboard.ts";
import { PHONE } from "./support/screens.ts";
import { expect, test } from "./support/test.ts";
import { Widget } from "./support/widget.ts";

test.use({ viewport: PHONE });

const plain = (text = "") => text.replaceAll("`", "");

test("a lesson's demo and timelines play as their files say", async ({ page }) => {
  await page.goto("lessons/isolation/");
  const { title, steps } = await readDemo("content/demos/venue-all-or-nothing.yaml");
  const demo = new Widget(page, title);
  const status = demo.frame.getByRole("status").last();

  await test.step("a demo is stepped to its end, back, and started over", async () => {
    for (const [at, { say, then }] of steps.entries()) {
      if (at > 0) await demo.press("Next step", plain(say));
      await expect(demo.frame).toContainText(plain(say));
      await demo.press("Execute", plain(then));
    }
    await expect(demo.button("Finished")).toBeVisible();
    await demo.expectAccessible();

    await demo.press("Back", `Step ${steps.length - 1} of`);
    await demo.press("Start over");
    await expect(demo.frame).toContainText("Step 1 of");
    await expect(status).toBeEmpty();
  });

  await test.step("a demo runs an edit, halts a runaway one, and goes back to its own text", async () => {
    const remark = plain(steps[0]!.then);
    await demo.press("Edit");
    await write(demo.frame.getByRole("textbox"), "select 6 * 7");
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect(status.getByRole("cell")).toHaveText("42");
    await expect(demo.frame).not.toContainText(remark);

    await write(demo.frame.getByRole("textbox"), "do $$ begin loop end loop; end $$");
    await demo.press("Execute");
    await demo.press("Halt", "It was stopped");
    await expect(demo.button("Execute")).toBeFocused();

    await demo.press("Discard my edit");
    await expectAnnounced(page, remark, () => demo.button("Execute").click());
  });

  for (const id of ["no-dirty-reads", "lost-update", "write-skew"]) {
    await test.step(`each variant of ${id} ends as it claims`, async () => {
      const { title, variants } = await readTimeline(`content/timelines/${id}.yaml`);
      const timeline = new Widget(page, title);
      for (const [at, { name, steps, holds }] of variants.entries()) {
        if (at > 0) await timeline.press(`Next: ${name}`);
        await expect(timeline.frame.getByRole("tab", { selected: true })).toHaveText(name);
        const ending = holds ? "The rule holds." : "The rule is broken.";
        for (const [step, { client }] of steps.entries()) {
          const said = step + 1 < steps.length ? `step ${step + 2} of` : ending;
          await timeline.press(`Take ${client}’s step`, said);
        }
        await expect(timeline.frame).not.toContainText("{{");
        const unsent = steps.filter((it) => !it.live);
        await expect(timeline.frame.getByText("Not live")).toHaveCount(unsent.length);
      }
      await timeline.expectAccessible();
    });
  }
});
