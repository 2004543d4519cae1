// Compiles the command line for the package. Node 20 runs no TypeScript.
import { readFile, rm, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { type Plugin, build } from "esbuild";
import manifest from "../../../package.json" with { type: "json" };
import { loadSnapshot } from "../../core/database/snapshot.ts";
import { SNAPSHOT_FILE } from "./shipped-snapshot.ts";

/** As deep as src/cli, so that both find the content in the same way. */
const FOLDER = ".generated/cli";

const asPackaged: Plugin = {
  name: "nflab:as-packaged",
  setup(compiler) {
    compiler.onResolve({ filter: /\/database\/snapshot\.ts$/ }, () => ({
      path: resolve(import.meta.dirname, "shipped-snapshot.ts"),
    }));
    compiler.onLoad({ filter: /worker[\\/]node\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace("./node-worker.ts", "./node-worker.js"),
      loader: "ts",
    }));
    compiler.onResolve({ filter: /^(@|\w[\w.-]*($|\/))/ }, ({ path }) => {
      const name = path.split("/", path.startsWith("@") ? 2 : 1).join("/");
      if (name in manifest.dependencies) return { external: true };
      return { errors: [{ text: `The command line needs ${name}: add it to "dependencies".` }] };
    });
  },
};

await rm(FOLDER, { recursive: true, force: true });
await build({
  entryPoints: { main: "./src/cli/main.ts", "node-worker": "./src/worker/node-worker.ts" },
  outdir: FOLDER,
  bundle: true,
  // What `verify` imports late must stay late: it reads the working folder as it loads.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  inject: ["./src/build/package/node-20.ts"],
  banner: { js: "#!/usr/bin/env node" },
  plugins: [asPackaged],
});
await writeFile(join(FOLDER, SNAPSHOT_FILE), gzipSync(await loadSnapshot()));
