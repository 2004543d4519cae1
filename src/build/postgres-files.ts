import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Plugin } from "vite";
import { readArchive } from "../core/database/extension-files.ts";
import { ARCHIVES } from "../core/database/extension-names.ts";
import { PGLITE_FOLDER, loadSnapshot } from "../core/database/snapshot.ts";
import { slimBundle } from "./slim-bundle.ts";

const FOLDER = resolve(".generated/postgres");

/** What writes each module's files, and returns its code. See src/env.d.ts. */
const MODULES = new Map([
  ["\0virtual:postgres-files", writeFiles],
  ["\0virtual:postgres-extensions", writeExtensions],
]);

const sources = new Map<string, Promise<string> | undefined>();

/** Provides the modules that list what is downloaded to start Postgres, and to extend it. */
export function postgresFiles(): Plugin {
  return {
    name: "nflab:postgres-files",
    resolveId: (id) => (MODULES.has(`\0${id}`) ? `\0${id}` : undefined),
    load(id) {
      if (MODULES.has(id) && !sources.has(id)) sources.set(id, MODULES.get(id)?.());
      return sources.get(id);
    },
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

async function writeExtensions(): Promise<string> {
  await mkdir(FOLDER, { recursive: true });
  const exports = await Promise.all(
    ARCHIVES.map((name, at) => writePacked(`file${at}`, `${name}.tar`, readArchive(name))),
  );
  const entries = ARCHIVES.map((name, at) => `${JSON.stringify(name)}: file${at}`);
  return `${exports.join("\n")}\nexport const archives = { ${entries.join()} };`;
}

/** Writes one file gzipped, and returns the code that exports it. Vite hashes its name. */
async function writePacked(key: string, name: string, bytes: Uint8Array): Promise<string> {
  const packed = await promisify(gzip)(bytes, { level: 9 });
  const file = join(FOLDER, `${name}.gz`);
  await writeFile(file, packed);
  return `import ${key}Url from ${JSON.stringify(`${file}?url&no-inline`)};
    export const ${key} = { url: ${key}Url, packedBytes: ${packed.length}, bytes: ${bytes.length} };`;
}
