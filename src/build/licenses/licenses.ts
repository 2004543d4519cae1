import { writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { AstroIntegration } from "astro";
import { build } from "esbuild";
import type { Plugin } from "vite";
import manifest from "../../../package.json" with { type: "json" };
import { noticesOf, packageOf } from "./notices.ts";

/** PGlite's extensions and the search engine are copied as files, and the bundlers write helpers. */
const UNSEEN = [
  ...Object.keys(manifest.dependencies).filter((name) => name.startsWith("@electric-sql/")),
  ...["pagefind", "rolldown", "vite"],
];

/** It is bundled apart, once every other file of the site is written. */
const SERVICE_WORKER = "src/features/offline/service-worker.ts";

/** Writes licenses.txt, from the modules that end up in the site's scripts and from its fonts. */
export function licenses(): AstroIntegration {
  const modules = new Set(UNSEEN.map((name) => `node_modules/${name}`));
  const collect = (): Plugin => ({
    name: "nflab:bundled-modules",
    applyToEnvironment: ({ config }) => config.consumer === "client",
    renderChunk(_, chunk) {
      for (const id of chunk.moduleIds) modules.add(id);
    },
  });
  return {
    name: "nflab:licenses",
    hooks: {
      "astro:config:setup": ({ config, updateConfig }) => {
        for (const [font] of JSON.stringify(config.fonts ?? []).matchAll(/@fontsource[^"]+/g)) {
          modules.add(`node_modules/${font}`);
        }
        updateConfig({ vite: { plugins: [collect()], worker: { plugins: () => [collect()] } } });
      },
      "astro:build:done": async ({ dir }) => {
        const options = { bundle: true, write: false, metafile: true } as const;
        const { metafile } = await build({ entryPoints: [SERVICE_WORKER], ...options });
        const folders = [...modules, ...Object.keys(metafile.inputs)]
          .flatMap((id) => packageOf(id) ?? [])
          .map((folder) => resolve(folder));
        // The byte-order mark tells a browser the encoding, which most hosts leave out.
        await writeFile(new URL("licenses.txt", dir), `\uFEFF${await noticesOf(new Set(folders))}`);
      },
    },
  };
}
