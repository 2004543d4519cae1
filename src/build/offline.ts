import { createHash } from "node:crypto";
import { readFile, readdir, writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { build } from "esbuild";
import {
  BUILD_META,
  SERVICE_WORKER,
  SITE_FILE,
  type SiteEntry,
  type SiteFacts,
} from "../features/offline/protocol.ts";

const WORKER_SOURCE = fileURLToPath(
  new URL("../features/offline/service-worker.ts", import.meta.url),
);

/** Vite's files and Pagefind's index. */
const HASHED = /^assets\/|\.pf_\w+$/;
/** Hosts keep these to themselves, and one file that cannot be fetched would fail the saving. */
const UNSERVED = /(^|\/)[._]|^CNAME$/;
/** Pagefind's own search boxes, which the site does not use. */
const UNUSED = /^pagefind\/pagefind-(.*ui|highlight)\./;
/** Cloudflare Pages takes nothing larger. */
const LARGEST_FILE = 25 * 1024 * 1024;

/** Lets the site be saved for offline use, and lets an open tab outlive a redeploy. */
export function offline(): AstroIntegration {
  return {
    name: "nflab:offline",
    hooks: {
      "astro:config:setup": ({ config, injectScript, updateConfig }) => {
        injectScript("page", `import "/src/components/offline/redeploy.ts";`);
        // An integration added here runs after all the listed ones, so it sees their files.
        const last: AstroIntegration = {
          name: "nflab:service-worker",
          hooks: { "astro:build:done": ({ dir }) => finishSite(fileURLToPath(dir), config.base) },
        };
        updateConfig({ integrations: [last] });
      },
    },
  };
}

/** Stamps a built site's pages with their build, and writes its service worker. */
export async function finishSite(site: string, base: string): Promise<void> {
  const paths = (await readdir(site, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .filter((path) => path !== SERVICE_WORKER && path !== SITE_FILE && !UNUSED.test(path))
    .filter((path) => path.startsWith("assets/") || !UNSERVED.test(path))
    .sort();

  const id = hash(paths.filter((path) => path.startsWith("assets/")).join());
  for (const path of paths) if (path.endsWith(".html")) await stamp(join(site, path), id);

  const entries = await Promise.all(paths.map((path) => describe(site, path)));
  const facts: SiteFacts = {
    base: `/${base}/`.replace(/\/+/g, "/"),
    bytes: entries.reduce((sum, { bytes }) => sum + bytes, 0),
  };
  await writeFile(join(site, SITE_FILE), JSON.stringify(facts));
  entries.push(await describe(site, SITE_FILE));

  await build({
    entryPoints: [WORKER_SOURCE],
    outfile: join(site, SERVICE_WORKER),
    bundle: true,
    minify: true,
    define: { SITE_ENTRIES: JSON.stringify(entries), "process.env.NODE_ENV": '"production"' },
  });
}

function hash(contents: string | Uint8Array): string {
  return createHash("sha256").update(contents).digest("hex").slice(0, 16);
}

async function stamp(file: string, id: string): Promise<void> {
  const place = new RegExp(`(<meta name="${BUILD_META}"[^>]*>)?</head>`);
  const html = await readFile(file, "utf8");
  await writeFile(file, html.replace(place, `<meta name="${BUILD_META}" content="${id}"></head>`));
}

async function describe(site: string, path: string): Promise<SiteEntry> {
  const contents = await readFile(join(site, path));
  if (contents.length > LARGEST_FILE) {
    throw new Error(`${path} is over 25 MiB, which some hosts refuse. Split it or compress it.`);
  }
  return {
    url: `./${path}`.replace(/\/index\.html$/, "/"),
    revision: HASHED.test(path) ? null : hash(contents),
    bytes: contents.length,
  };
}
