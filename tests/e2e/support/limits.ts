import type { Page } from "@playwright/test";
import { holdLimits } from "../../support/limits.js";

/** A script that holds a page's time limits. */
export const HOLD_LIMITS = `(() => {
  const hear = (${holdLimits})();
  window.Worker = class extends Worker {
    constructor(...how) {
      super(...how);
      this.addEventListener("message", ({ data }) => hear(data));
    }
  };
})()`;

/** For a test that delays a download. The worker that would give up on it has timers of its own. */
export async function holdDownloadLimit(page: Page): Promise<void> {
  await page.route(/first-worker/, async (route) => {
    // A test may end before its page has the worker, and the response is then gone.
    const response = await route.fetch().catch(() => undefined);
    const script = await response?.text().catch(() => undefined);
    if (script === undefined) await route.abort().catch(() => undefined);
    else await route.fulfill({ response, body: `(${holdLimits})();${script}` });
  });
}
