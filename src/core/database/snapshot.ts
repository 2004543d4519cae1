import { createHash, randomUUID } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { RECIPE, freeze } from "./freeze.ts";

/** The folder that holds pglite.wasm and pglite.data. */
export const PGLITE_FOLDER: string = dirname(
  createRequire(import.meta.url).resolve("@electric-sql/pglite"),
);

/** The snapshot, which is made once for each recipe, and kept beside the installed packages. */
export async function loadSnapshot(): Promise<Uint8Array<ArrayBuffer>> {
  const file = await cacheFile();
  try {
    return gunzipSync(await readFile(file));
  } catch {
    const snapshot = await freeze();
    // A cache that cannot be written only costs time.
    await writeWhole(file, gzipSync(snapshot)).catch(() => undefined);
    return snapshot;
  }
}

async function cacheFile(): Promise<string> {
  const recipe = createHash("sha256")
    .update(await readFile(join(PGLITE_FOLDER, "../package.json")))
    .update(JSON.stringify(RECIPE));
  const name = `snapshot-${recipe.digest("hex").slice(0, 16)}.gz`;
  return join(PGLITE_FOLDER, "../../../.cache/nflab", name);
}

async function writeWhole(file: string, bytes: Uint8Array): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(draft, bytes);
  await rename(draft, file);
}
