import { readFileSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { expectAccessible, expectAnnounced } from "./support/accessible.ts";
import { press, tick, write } from "./support/keyboard.ts";
import { expect, test } from "./support/test.ts";

test.use({ hasTouch: true });

/** 60 tables in a tree, and one more with a name that is markup. */
const FOREST = `create table t0 (id int primary key); create table "<b>&" (n int);
  select format('create table t%s (id int primary key, note text, up int references t%s)', n, n / 4)
  from generate_series(1, 59) n \\gexec`;

const place = async (it: Locator) => (await it.boundingBox())!;

test("a diagram of 60 tables can be explored by mouse, touch and keyboard, and saved", async ({
  page,
  workspace,
}) => {
  await page.goto("playground/");
  await workspace.run(FOREST);
  await workspace.show("Diagram");
  const frame = page.getByRole("group", { name: "Diagram" }).last();
  const drawing = frame.getByRole("img");
  const table = (name: string) => frame.getByText(name, { exact: true }).and(page.locator("tspan"));
  const box = await place(frame);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await expect(drawing).toHaveAccessibleName(/61 tables and 59 foreign keys/);
  await expect(drawing).toBeInViewport({ ratio: 0.99 });
  const whole = await place(drawing);

  await test.step("by keyboard", async () => {
    const find = page.getByLabel("Find a table");
    await expectAnnounced(page, "t9 has 5 neighbors", () => write(find, "t9"));
    await expect(table("t9")).toBeInViewport();
    await expect(drawing).toContainText("note");

    await tick(page.getByLabel("Only neighbors"));
    await expect(drawing).toHaveAccessibleName(/6 tables and 5 foreign keys/);
    await expectAccessible(page, ".diagram");
    await tick(page.getByLabel("Only neighbors"), false);

    await press(frame, "0", "+", "+");
    const zoomed = await place(drawing);
    expect(zoomed.width / whole.width).toBeCloseTo(1.96, 1);
    await press(frame, "ArrowRight");
    await expect.poll(async () => (await place(drawing)).x).toBe(zoomed.x - 40);
  });

  await test.step("by mouse", async () => {
    const before = await place(drawing);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 60, y - 30, { steps: 3 });
    await page.mouse.up();
    const dragged = await place(drawing);
    expect([dragged.x - before.x, dragged.y - before.y]).toEqual([60, -30]);
    await expect(page.getByLabel("Find a table")).toHaveValue("t9");

    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -100);
    await page.keyboard.up("Control");
    await expect.poll(async () => (await place(drawing)).width).toBeGreaterThan(before.width);
    const under = (it: typeof before) => (x + 60 - it.x) / it.width;
    expect(under(await place(drawing))).toBeCloseTo(under(dragged), 2);
  });

  await test.step("by touch", async () => {
    await workspace.button("Fit").click();
    const screen = await page.context().newCDPSession(page);
    const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...offsets: number[]) =>
      screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: offsets.map((offset, id) => ({ x: x + offset, y, id })),
      });
    await touch("touchStart", -30, 30);
    for (const spread of [50, 70, 90]) await touch("touchMove", -spread, spread);
    await touch("touchEnd");
    await expect.poll(async () => (await place(drawing)).width / whole.width).toBeCloseTo(3, 1);

    await workspace.button("Fit").click();
    const small = await place(table("t30"));
    await page.touchscreen.tap(small.x + small.width / 2, small.y + small.height / 2);
    await expect(page.getByLabel("Find a table")).toHaveValue("t30");
    await expect(drawing).toContainText("note");
  });

  await test.step("in the whole window, and as a file", async () => {
    await press(workspace.button("Fill the window"));
    expect((await place(frame)).width).toBeGreaterThan(1.9 * box.width);
    const download = page.waitForEvent("download");
    await press(page.getByRole("dialog").getByRole("button", { name: "Save as SVG" }));
    const svg = readFileSync(await (await download).path(), "utf8");
    expect(svg).not.toMatch(/var\(|url\(|href/);
    const texts = await page.evaluate((xml) => {
      const file = new DOMParser().parseFromString(xml, "image/svg+xml");
      return [...file.querySelectorAll("text")].map((it) => it.textContent);
    }, svg);
    expect(texts).toEqual(expect.arrayContaining(["<b>&", "t59", "note"]));
    await page.keyboard.press("Escape");
    await expect(workspace.button("Fill the window")).toBeFocused();
  });
});
