import { mkdir, readFile, readdir, rm, writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import type { AstroIntegration } from "astro";
import { build } from "esbuild";
import { TARGETS } from "../features/browsers/oldest.ts";
import {
  BUILD_META,
  PACKED_PAGES,
  SERVICE_WORKER,
  SITE_FILE,
  type SiteEntry,
  type SiteFacts,
  isPage,
  sourceOf,
} from "../features/offline/protocol.ts";
import { revisionOf } from "../features/offline/revision.ts";
import { renumberIslands, shortenProps } from "./islands.ts";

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
        injectScript("page", `import "/src/components/offline/traversal.ts";`);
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

/** Stamps a built site's pages with their build, packs them, and writes its service worker. */
export async function finishSite(site: string, base: string): Promise<void> {
  await rm(join(site, PACKED_PAGES), { recursive: true, force: true });
  const paths = (await readdir(site, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .filter((path) => path !== SERVICE_WORKER && path !== SITE_FILE && !UNUSED.test(path))
    .filter((path) => path.startsWith("assets/") || !UNSERVED.test(path))
    .sort();

  const id = await revisionOf(paths.filter((path) => path.startsWith("assets/")).join());
  for (const path of paths) if (path.endsWith(".html")) await stamp(join(site, path), id);

  await mkdir(join(site, PACKED_PAGES));
  const entries = await Promise.all(paths.map((path) => describe(site, path)));
  const facts: SiteFacts = {
    base: `/${base}/`.replace(/\/+/g, "/"),
    bytes: entries.reduce((sum, [, , bytes]) => sum + bytes, 0),
  };
  await writeFile(join(site, SITE_FILE), JSON.stringify(facts));
  entries.push(await describe(site, SITE_FILE));

  await build({
    entryPoints: [WORKER_SOURCE],
    outfile: join(site, SERVICE_WORKER),
    bundle: true,
    minify: true,
    target: TARGETS,
    define: { SITE_ENTRIES: JSON.stringify(entries), "process.env.NODE_ENV": '"production"' },
  });
}

/** Gives a page its final form, with the id of its build. */
async function stamp(file: string, id: string): Promise<void> {
  const place = new RegExp(`(<meta name="${BUILD_META}"[^>]*>)?</head>`);
  const html = shortenProps(renumberIslands(await readFile(file, "utf8")));
  await writeFile(file, html.replace(place, `<meta name="${BUILD_META}" content="${id}"></head>`));
}

/** Lists a file for the service worker, and packs it if it is a page. */
async function describe(site: string, path: string): Promise<SiteEntry> {
  const contents = await readFile(join(site, path));
  if (contents.length > LARGEST_FILE) {
    throw new Error(`${path} is over 25 MiB, which some hosts refuse. Split it or compress it.`);
  }
  const url = `./${path}`.replace(/\/index\.html$/, "/");
  const revision = HASHED.test(path) ? null : await revisionOf(contents);
  if (!isPage(url) || !revision) return [url, revision, contents.length];
  const packed = gzipSync(contents);
  const entry: SiteEntry = [url, revision, packed.length];
  await writeFile(join(site, sourceOf(entry)), packed);
  return entry;
}
