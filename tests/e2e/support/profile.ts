import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Page, chromium } from "@playwright/test";
import { findChromium } from "./browsers.ts";
import { HOLD_LIMITS } from "./limits.ts";
import { LAPTOP } from "./screens.ts";

/** Lends `work` a new browser with a new profile on disk, so that nothing is cached. */
export async function inFreshProfile<T>(work: (page: Page) => Promise<T>): Promise<T> {
  const profile = await mkdtemp(join(tmpdir(), "nflab-profile-"));
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findChromium(),
    viewport: LAPTOP,
  });
  try {
    context.setDefaultTimeout(180_000);
    await context.addInitScript(HOLD_LIMITS);
    return await work(context.pages()[0] ?? (await context.newPage()));
  } finally {
    await context.close();
    await rm(profile, { recursive: true, force: true });
  }
}
