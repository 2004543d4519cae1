// The keyboard alone. Nothing here clicks a control, or gives it the focus by script.
import { type Locator, type Page, expect } from "@playwright/test";

const MOST_PRESSES = 300;

/** The keys that bring the focus nearer to `target`, or nothing once it is there. */
function keysTowards(target: Element): string | undefined {
  const at = document.activeElement!;
  if (at === target) return undefined;
  const isAhead = at.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING;
  // Radio buttons and tabs are one stop for Tab, and the arrow keys move within it.
  const groupOf = (it: Element) =>
    it.matches("[type=radio]") ? it.getAttribute("name") : it.closest("[role=tablist]");
  if (groupOf(at) && groupOf(at) === groupOf(target)) return isAhead ? "ArrowRight" : "ArrowLeft";
  // In Monaco, Tab indents unless it follows Esc.
  const escape = at.closest(".monaco-editor") ? "Escape " : "";
  return escape + (isAhead ? "Tab" : "Shift+Tab");
}

/** Fails if the focus has fallen to the body since the keyboard was first used on this page. */
export async function expectFocusKept(page: Page): Promise<void> {
  const isLost = await page.evaluate(
    () => "keyboard" in document.body.dataset && document.activeElement!.matches("body, :disabled"),
  );
  expect(isLost, "The focus was lost").toBe(false);
}

/** Moves the focus to a control. Arriving at a radio button by an arrow key also chooses it. */
export async function reach(target: Locator): Promise<void> {
  const page = target.page();
  await target.and(page.locator(":not(:disabled)")).waitFor();
  await expectFocusKept(page);
  const element = (await target.elementHandle())!;
  for (let presses = 0; ; presses += 1) {
    const keys = await element.evaluate(keysTowards);
    if (!keys) break;
    if (presses === MOST_PRESSES) throw new Error(`The keyboard cannot reach ${target}.`);
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  }
  await page.waitForFunction((it) => {
    document.body.dataset.keyboard = "";
    // A widget comes to life once it has scrolled into view.
    return !it.closest("astro-island[ssr]") && it.ariaDisabled !== "true";
  }, element);
}

/** Reaches a control and presses keys on it: Enter, unless others are named. */
export async function press(target: Locator, ...keys: string[]): Promise<void> {
  await reach(target);
  for (const key of keys.length > 0 ? keys : ["Enter"]) await target.page().keyboard.press(key);
  await expectFocusKept(target.page());
}

/** Sets a tick box, or chooses a radio button. */
export async function tick(target: Locator, checked = true): Promise<void> {
  if ((await target.isChecked()) !== checked) await press(target, "Space");
}

/** Replaces the text of a field. */
export async function write(target: Locator, text: string): Promise<void> {
  await press(target, "ControlOrMeta+a");
  await target.page().keyboard.insertText(text);
}
