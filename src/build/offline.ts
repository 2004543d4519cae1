import { readFile, readdir, writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { build } from "esbuild";
import { TARGETS } from "../features/browsers/oldest.ts";
import {
  BUILD_META,
  SERVICE_WORKER,
  SITE_FILE,
  type SiteEntry,
  type SiteFacts,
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

/** Stamps a built site's pages with their build, and writes its service worker. */
export async function finishSite(site: string, base: string): Promise<void> {
  const paths = (await readdir(site, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .filter((path) => path !== SERVICE_WORKER && path !== SITE_FILE && !UNUSED.test(path))
    .filter((path) => path.startsWith("assets/") || !UNSERVED.test(path))
    .sort();

  const id = await revisionOf(paths.filter((path) => path.startsWith("assets/")).join());
  const entries = await Promise.all(paths.map((path) => describe(site, path, id)));
  const facts: SiteFacts = {
    base: `/${base}/`.replace(/\/+/g, "/"),
    bytes: entries.reduce((sum, [, , bytes]) => sum + bytes, 0),
  };
  await writeFile(join(site, SITE_FILE), JSON.stringify(facts));
  entries.push(await describe(site, SITE_FILE, id));

  await build({
    entryPoints: [WORKER_SOURCE],
    outfile: join(site, SERVICE_WORKER),
    bundle: true,
    minify: true,
    target: TARGETS,
    define: { SITE_ENTRIES: JSON.stringify(entries), "process.env.NODE_ENV": '"production"' },
  });
}

/** Gives a page its final form, with the build's id and its own revision, which it returns. */
async function stamp(file: string, id: string): Promise<string> {
  const place = new RegExp(`(<meta name="${BUILD_META}"[^>]*>)?</head>`);
  const html = shortenProps(renumberIslands(await readFile(file, "utf8")));
  const stamped = (revision: string): string =>
    html.replace(
      place,
      `<meta name="${BUILD_META}" content="${id}" data-revision="${revision}"></head>`,
    );
  // A page from public/ may have no head to hold a stamp. It is then known by its bytes.
  const revision = await revisionOf(stamped(""));
  await writeFile(file, stamped(revision));
  return revision;
}

async function describe(site: string, path: string, id: string): Promise<SiteEntry> {
  const file = join(site, path);
  const stamped = path.endsWith(".html") ? await stamp(file, id) : undefined;
  const contents = await readFile(file);
  if (contents.length > LARGEST_FILE) {
    throw new Error(`${path} is over 25 MiB, which some hosts refuse. Split it or compress it.`);
  }
  const revision = HASHED.test(path) ? null : (stamped ?? (await revisionOf(contents)));
  return [`./${path}`.replace(/\/index\.html$/, "/"), revision, contents.length];
}
