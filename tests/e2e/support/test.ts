import { test as base, expect } from "@playwright/test";
import { HOLD_LIMITS } from "./limits.ts";
import { Workspace } from "./workspace.ts";

interface Fixtures {
  workspace: Workspace;
  /** Console errors that the test causes on purpose, such as a download that it breaks. */
  expectedErrors: RegExp | undefined;
  watchdog: undefined;
}

/** Fails any test whose pages log an error, or ask anything of another server. */
export const test = base.extend<Fixtures>({
  // Here, so that it reaches the contexts that a test opens for itself.
  browser: [
    async ({ browser }, use) => {
      const newContext = browser.newContext.bind(browser);
      browser.newContext = async (options) => {
        const context = await newContext(options);
        await context.addInitScript(HOLD_LIMITS);
        return context;
      };
      await use(browser);
    },
    { scope: "worker" },
  ],
  expectedErrors: [undefined, { option: true }],
  workspace: ({ page }, use) => use(new Workspace(page)),
  watchdog: [
    async ({ context, baseURL, expectedErrors }, use) => {
      const faults: string[] = [];
      context.on("weberror", (error) => faults.push(`${error.error().stack ?? error.error()}`));
      context.on("console", (message) => {
        if (message.type() !== "error" || expectedErrors?.test(message.text())) return;
        faults.push(`${message.text()} (${message.location().url})`);
      });
      context.on("request", (request) => {
        const url = request.url();
        if (!/^(data|blob):/.test(url) && !url.startsWith(baseURL!))
          faults.push(`Asked for ${url}`);
      });
      await use(undefined);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
