import mdx from "@astrojs/mdx";
import preact from "@astrojs/preact";
import { defineConfig, fontProviders } from "astro/config";
import { browserTarget } from "./src/build/browsers/target.ts";
import { licenses } from "./src/build/licenses/licenses.ts";
import { monacoStyles } from "./src/build/monaco-styles.ts";
import { offline } from "./src/build/offline.ts";
import { postgresFiles, withoutPgliteAssets } from "./src/build/postgres-files.ts";
import { searchIndex } from "./src/build/search-index.ts";
import { glossaryLinks } from "./src/build/term-links.ts";

process.env.ASTRO_TELEMETRY_DISABLED ??= "1";

/** A variable font from its Fontsource package. Astro adds a fallback with the same metrics. */
function font(name, id, cssVariable, fallback, styles) {
  const variants = styles.map((style) => ({
    src: [`@fontsource-variable/${id}/files/${id}-latin-wght-${style}.woff2`],
    weight: "100 900",
    style,
  }));
  const provider = fontProviders.local();
  return { name, cssVariable, provider, fallbacks: [fallback], options: { variants } };
}

/** Preact and the smallest shared parts. As a file each, they would cost more in imports than in code. */
const KIT = {
  name: "kit",
  test: /components[\\/]ui[\\/](Glyph|Icon|Notice|Prose|Tabs|download|focus|use-hydrated)\.tsx?$/,
};

export default defineConfig({
  base: process.env.BASE_PATH || "/",
  trailingSlash: "always",
  // Some hosts hide folders that start with an underscore.
  build: { assets: "assets" },
  integrations: [glossaryLinks(), mdx(), preact(), searchIndex(), licenses(), offline()],
  devToolbar: { enabled: false },
  markdown: { shikiConfig: { theme: "css-variables" } },
  fonts: [
    font("Inter", "inter", "--font-sans", "sans-serif", ["normal", "italic"]),
    font("JetBrains Mono", "jetbrains-mono", "--font-mono", "monospace", ["normal"]),
  ],
  vite: {
    plugins: [postgresFiles(), monacoStyles(), browserTarget()],
    optimizeDeps: {
      exclude: ["@electric-sql/pglite"],
      // The development server would find these late, and reload the page for them.
      entries: ["src/worker/browser/browser-worker.ts", "src/features/workbench/worker/worker.ts"],
      include: ["events", "router", "swap-functions", "types"].map(
        (part) => `astro/virtual-modules/transitions-${part}.js`,
      ),
    },
    worker: {
      format: "es",
      plugins: () => [postgresFiles(), withoutPgliteAssets(), browserTarget()],
      // Both are in PGlite's Emscripten output: a branch for Node, and its library loader.
      rolldownOptions: { external: [/^node:/], checks: { eval: false } },
    },
    // Monaco is one large chunk, loaded late.
    build: { chunkSizeWarningLimit: 4000 },
    environments: {
      client: { build: { rolldownOptions: { output: { codeSplitting: { groups: [KIT] } } } } },
    },
  },
});
