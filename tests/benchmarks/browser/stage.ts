import { cp, mkdir, writeFile } from "node:fs/promises";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { build } from "esbuild";
import sirv from "sirv";
import { siteHandler } from "../../../src/cli/serve/site.ts";
import { PGLITE_FOLDER } from "../../../src/core/database/snapshot.ts";
import { BASE_PATH, SITE } from "../../e2e/support/site.ts";

export const STOCK_PATH = "/stock/";
const STOCK_FOLDER = ".generated/stock";

const STOCK_SCRIPT = `import { PGlite } from "@electric-sql/pglite";
  const db = await PGlite.create();
  await db.query("select 1");
  performance.mark("stock:first-query");`;

/** Serves the site, and beside it a page that starts PGlite as its own docs do. */
export async function siteAndStock(): Promise<RequestListener> {
  await mkdir(STOCK_FOLDER, { recursive: true });
  await build({
    stdin: { contents: STOCK_SCRIPT, resolveDir: "." },
    outfile: join(STOCK_FOLDER, "stock.js"),
    bundle: true,
    minify: true,
    format: "esm",
    external: ["node:*"],
    logLevel: "error",
  });
  for (const name of ["pglite.wasm", "pglite.data", "initdb.wasm"]) {
    await cp(join(PGLITE_FOLDER, name), join(STOCK_FOLDER, name));
  }
  const html = `<!doctype html><script type="module" src="stock.js"></script>`;
  await writeFile(join(STOCK_FOLDER, "index.html"), html);

  const stock = sirv(STOCK_FOLDER);
  const site = siteHandler(SITE, BASE_PATH);
  return (request, response) => {
    if (!request.url!.startsWith(STOCK_PATH)) return site(request, response);
    request.url = request.url!.slice(STOCK_PATH.length - 1);
    stock(request, response);
  };
}

/** When the page made a performance mark, counted from its navigation. */
export function timeOfMark(page: Page, name: string): Promise<number> {
  return page.evaluate(
    (name) =>
      new Promise<number>((resolve) => {
        new PerformanceObserver((list) => {
          for (const { startTime } of list.getEntriesByName(name)) resolve(startTime);
        }).observe({ type: "mark", buffered: true });
      }),
    name,
  );
}
