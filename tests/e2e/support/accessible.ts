import AxeBuilder from "@axe-core/playwright";
import { type Page, expect } from "@playwright/test";

/** Changes between light and dark, and skips to the end of any fade that this starts. */
function swapTheme(): void {
  const { dataset } = document.documentElement;
  dataset.theme = dataset.theme === "dark" ? "light" : "dark";
  for (const it of document.getAnimations()) if (it instanceof CSSTransition) it.finish();
}

type Violations = Awaited<ReturnType<AxeBuilder["analyze"]>>["violations"];

function faults(violations: Violations): string[] {
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Uses the axe that is in the page already, since sending it takes longer than this check. */
async function checkContrast(selector?: string): Promise<Violations> {
  const { axe } = window as unknown as {
    axe: { run(...how: unknown[]): Promise<{ violations: Violations }> };
  };
  return (
    await axe.run(selector ?? document, {
      runOnly: ["color-contrast"],
      resultTypes: ["violations"],
    })
  ).violations;
}

/** Axe finds nothing in `selector`, or in the page, in either theme. Nor does it scroll sideways. */
export async function expectAccessible(page: Page, selector?: string): Promise<void> {
  // Legacy mode opens no second page to gather its results in.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  if (selector) axe.include(selector);
  expect.soft(faults((await axe.analyze()).violations)).toEqual([]);

  await page.evaluate(swapTheme);
  expect
    .soft(faults(await page.evaluate(checkContrast, selector)), "In the other theme")
    .toEqual([]);
  await page.evaluate(swapTheme);
  const sideways = await page.locator("html").evaluate((it) => it.scrollWidth - it.clientWidth);
  expect.soft(sideways, "The page scrolls sideways").toBe(0);
}

/** Gathers what a screen reader would say: new alerts, and changes within existing live regions. */
function listen(): { said: string[]; observer: MutationObserver } {
  const said: string[] = [];
  const observer = new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      const parent = target instanceof Element ? target : target.parentElement;
      const region = parent?.closest("[role=status], [role=alert], [aria-live]");
      const alerts = [...addedNodes].filter((it) => it instanceof Element && it.role === "alert");
      for (const it of region ? [region] : alerts) said.push(it.textContent ?? "");
    }
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  return { said, observer };
}

/** Does something, and waits for a screen reader to be told `text`. */
export async function expectAnnounced(
  page: Page,
  text: string | RegExp,
  act: () => Promise<unknown>,
): Promise<void> {
  const ear = await page.evaluateHandle(listen);
  await act();
  await expect
    .poll(() => ear.evaluate(({ said }) => said.join("\n")), { intervals: [50] })
    .toMatch(text);
  await ear.evaluate(({ observer }) => observer.disconnect());
}
