import type { Locator, Page } from "@playwright/test";
import { expectAccessible, expectAnnounced } from "./accessible.ts";
import { expectFocusKept, press } from "./keyboard.ts";
import { holdDownloadLimit } from "./limits.ts";

/** For a page that runs no SQL: Postgres never arrives, which saves its start. */
export async function holdBackPostgres(page: Page): Promise<void> {
  await holdDownloadLimit(page);
  await page.route(/\.gz$/, () => undefined);
}

/** A lesson's first widget with this title, as a learner with only a keyboard uses it. */
export class Widget {
  readonly frame: Locator;
  readonly #page: Page;
  readonly #selector: string;

  constructor(page: Page, title: string) {
    this.frame = page.getByRole("group", { name: title, exact: true }).first();
    this.#page = page;
    this.#selector = `.widget[aria-label="${title}"]`;
  }

  button(name: string): Locator {
    return this.frame.getByRole("button", { name });
  }

  /** Presses a button, and waits for any `verdict` to be announced. */
  async press(name: string, verdict?: string | RegExp): Promise<void> {
    const act = () => press(this.button(name));
    await (verdict ? expectAnnounced(this.#page, verdict, act) : act());
  }

  async expectAccessible(): Promise<void> {
    await expectFocusKept(this.#page);
    await expectAccessible(this.#page, this.#selector);
  }
}
