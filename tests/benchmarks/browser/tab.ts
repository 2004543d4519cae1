// Puppeteer drives this tab. Playwright always inspects the network, and the inspector keeps every
// page's text in the tab's own memory.
import { readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { basename, join } from "node:path";
import puppeteer, { type Page } from "puppeteer-core";
import { findChromium } from "../../e2e/support/browsers.ts";
import { meteredHost } from "../../e2e/support/metered-host.ts";
import { LAPTOP } from "../../e2e/support/screens.ts";
import { BASE_PATH, SITE } from "../../e2e/support/site.ts";
import { LEARNER } from "./learner.ts";

export interface TabMemory {
  /** The tab's whole process, with its worker. */
  resident: number;
  pageHeap: number;
  nodes: number;
  wasmHeap: number;
}

/** Goes before the worker's script. It remembers the newest heap, without keeping it alive. */
const REMEMBER_HEAP = `WebAssembly.Memory = class extends WebAssembly.Memory {
  constructor(size) { super(size); self.heap = new WeakRef(this); }
};`;

/** Lends `work` a new browser's tab, open at `path` with Monaco loaded. */
export async function inMeasuredTab<T>(
  site: RequestListener,
  path: string,
  work: (page: Page) => Promise<T>,
): Promise<T> {
  const host = await meteredHost((request, response) => {
    if (!request.url!.includes("browser-worker")) return site(request, response);
    const script = readFileSync(join(SITE, "assets", basename(request.url!)), "utf8");
    response.writeHead(200, { "Content-Type": "text/javascript" }).end(REMEMBER_HEAP + script);
  });
  const browser = await puppeteer.launch({
    executablePath: findChromium(),
    args: process.getuid?.() === 0 ? ["--no-sandbox"] : [],
    networkEnabled: false,
    defaultViewport: LAPTOP,
  });
  try {
    const page = await browser.newPage();
    await page.evaluateOnNewDocument(LEARNER);
    await page.goto(host.origin + BASE_PATH + path);
    await page.waitForFunction(() => document.querySelector(".view-line") !== null);
    return await work(page);
  } finally {
    await browser.close();
    host.close();
  }
}

/** The tab's memory in bytes, once its garbage has been collected. */
export async function measureTab(page: Page): Promise<TabMemory> {
  const [tab, worker] = [await page.createCDPSession(), page.workers()[0]!];
  for (const session of [tab, worker.client]) await session.send("HeapProfiler.collectGarbage");
  const { usedSize: pageHeap } = await tab.send("Runtime.getHeapUsage");
  const { nodes } = await tab.send("Memory.getDOMCounters");
  await tab.detach();
  const wasmHeap = Number(await worker.evaluate("heap.deref().buffer.byteLength"));
  return { resident: await residentBytes(page), pageHeap, nodes, wasmHeap };
}

/** The largest renderer is the tab. It reads /proc, so it needs Linux. */
async function residentBytes(page: Page): Promise<number> {
  const browser = await page.browser().target().createCDPSession();
  const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
  await browser.detach();
  const sizes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))![1]);
  return 1024 * Math.max(...sizes.map(Number));
}
