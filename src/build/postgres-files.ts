import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Plugin } from "vite";
import { PGLITE_FOLDER, loadSnapshot } from "../core/database/snapshot.ts";
import { slimBundle } from "./slim-bundle.ts";

const MODULE = "virtual:postgres-files";
const FOLDER = resolve(".generated/postgres");

let source: Promise<string> | undefined;

/** Provides the module that lists what a worker downloads to start Postgres. See src/env.d.ts. */
export function postgresFiles(): Plugin {
  return {
    name: "nflab:postgres-files",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load: (id) => (id === `\0${MODULE}` ? (source ??= writeFiles()) : undefined),
  };
}

/** Keeps PGlite's uncompressed files out of the build, since the worker hands it its own. */
export function withoutPgliteAssets(): Plugin {
  return {
    name: "nflab:without-pglite-assets",
    enforce: "pre",
    transform(code, id) {
      if (!id.includes("@electric-sql/pglite")) return undefined;
      const asset = /new URL\((?="[^"]+\.(?:wasm|data)",\s*import\.meta\.url\))/g;
      return { code: code.replace(asset, "$&/* @vite-ignore */"), map: null };
    },
  };
}

async function writeFiles(): Promise<string> {
  await mkdir(FOLDER, { recursive: true });
  const exports = await Promise.all([
    writePacked("wasm", "pglite.wasm", await readFile(join(PGLITE_FOLDER, "pglite.wasm"))),
    writePacked("bundle", "pglite.data", await slimBundle()),
    writePacked("snapshot", "snapshot", await loadSnapshot()),
  ]);
  return exports.join("\n");
}

/** Writes one file gzipped, and returns the code that exports it. Vite hashes its name. */
async function writePacked(key: string, name: string, bytes: Uint8Array): Promise<string> {
  const packed = await promisify(gzip)(bytes, { level: 9 });
  const file = join(FOLDER, `${name}.gz`);
  await writeFile(file, packed);
  return `import ${key}Url from ${JSON.stringify(`${file}?url`)};
    export const ${key} = { url: ${key}Url, packedBytes: ${packed.length}, bytes: ${bytes.length} };`;
}
