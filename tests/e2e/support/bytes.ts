import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import type { MeteredHost } from "./metered-host.ts";
import { BASE_PATH, SITE } from "./site.ts";
import { Workspace, exerciseFile } from "./workspace.ts";

/** In bytes. docs/benchmarks.md says how each is counted. */
export const BUDGETS = {
  lessonScript: 50_000,
  firstCheck: 8_500_000,
  returnVisit: 50_000,
  monaco: 1_000_000,
};

/** Monaco's script and styles, and its icons. */
const MONACO = /\b(monaco|codicon)[.-][^/]*$/;

export const lessonIds = (): string[] => readdirSync(join(SITE, "lessons"));

const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((it) => it[1]!);

const gzippedSize = (contents: string | Buffer): number => gzipSync(contents).length;

/**
 * The gzipped bytes of script that a built page runs as it opens: inline, linked, in islands that
 * load at once, and all that those import. `widgets` adds the islands that load when scrolled to.
 */
export function scriptBytes(page: string, { widgets = false } = {}): number {
  const html = readFileSync(join(SITE, page, "index.html"), "utf8");
  const islands = matches(html, /<astro-island([^>]*)>/g).filter(
    (tag) => widgets || tag.includes('client="load"'),
  );
  const addresses = [
    ...matches(html, /<script[^>]* src="([^"]+)"/g),
    ...matches(islands.join(), /(?:component|renderer|before-hydration)-url="([^"]+)"/g),
  ];
  const names = new Set(addresses.map((it) => basename(it)));
  let bytes = gzippedSize(matches(html, /<script[^>]*>([^]*?)<\/script>/g).join("\n"));
  // The loop also visits the names that it adds.
  for (const name of names) {
    const script = readFileSync(join(SITE, "assets", name), "utf8");
    bytes += gzippedSize(script);
    for (const imported of matches(script, /(?:from|import)"\.\/([^"]+)"/g)) names.add(imported);
  }
  return bytes;
}

export function monacoBytes(): number {
  return readdirSync(join(SITE, "assets"))
    .filter((name) => MONACO.test(name))
    .reduce((sum, name) => sum + gzippedSize(readFileSync(join(SITE, "assets", name))), 0);
}

/** What the host sends up to a lesson's first Check, Monaco aside, on two visits. */
export async function firstCheckBytes(page: Page, host: MeteredHost) {
  const workspace = new Workspace(page);
  async function visit(): Promise<number> {
    await page.goto("about:blank");
    host.sent.length = 0;
    await workspace.open(`${host.origin}${BASE_PATH}lessons/invoices/`);
    await workspace.check(exerciseFile("wrong/item-left-whole.sql", "invoice-items"));
    return host.sent.reduce((sum, it) => sum + (MONACO.test(it.path) ? 0 : it.bytes), 0);
  }
  return { first: await visit(), again: await visit() };
}
