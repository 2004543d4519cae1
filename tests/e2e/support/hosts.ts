import { cp, readFile, readdir, rename, writeFile } from "node:fs/promises";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { finishSite } from "../../../src/build/offline.ts";
import { siteHandler } from "../../../src/cli/serve/site.ts";
import { listen } from "./loopback.ts";
import { BASE_PATH, SITE } from "./site.ts";
import { test as base, expect } from "./test.ts";

/** A server of one test's own, on loopback. */
export interface Host {
  port: number;
  /** Replaces what it serves. With nothing, it drops every connection. */
  serve(site: string | RequestListener | undefined): void;
}

export const test = base.extend<{ host: Host; hostName: string }>({
  hostName: ["127.0.0.1", { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this.
  host: async ({}, use) => {
    let handler: RequestListener | undefined = siteHandler(SITE, BASE_PATH);
    const { port, close } = await listen((request, response) =>
      handler ? handler(request, response) : response.destroy(),
    );
    await use({
      port,
      serve: (site) => (handler = typeof site === "string" ? siteHandler(site, BASE_PATH) : site),
    });
    await close();
  },
  baseURL: ({ host, hostName }, use) => use(`http://${hostName}:${host.port}${BASE_PATH}`),
});

export async function saveForOffline(page: Page): Promise<void> {
  await page.goto("offline/");
  await page.getByRole("button", { name: "Save for offline" }).click();
  await expect(page.getByText("The course now works offline")).toBeVisible();
}

export async function search(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Search", exact: true }).click();
  await page.getByRole("searchbox").fill("closure");
  await expect(page.getByRole("link", { name: "Glossary › closure" })).toBeVisible();
}

export const NEXT_EDITION = "Next edition";

/** Makes the build that follows the test site: every asset has a new name, every page a new title. */
export async function nextBuild(folder: string): Promise<string> {
  await cp(SITE, folder, { recursive: true });
  const assets = join(folder, "assets");
  const names = (await readdir(assets)).filter((name) => name.includes("."));
  for (const name of names) await rename(join(assets, name), join(assets, `next-${name}`));
  const anyName = new RegExp(names.join("|").replace(/[.[\]]/g, "\\$&"), "g");
  for (const path of await readdir(folder, { recursive: true })) {
    if (!/\.(html|js|css)$/.test(path)) continue;
    const text = await readFile(join(folder, path), "utf8");
    const next = text.replace(anyName, "next-$&").replace("</title>", ` ${NEXT_EDITION}$&`);
    await writeFile(join(folder, path), next);
  }
  await finishSite(folder, BASE_PATH);
  return folder;
}
