import { execFile } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import { copyFile, mkdir, mkdtemp, readFile, rename, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";

const { resolve } = createRequire(import.meta.url);

/** The folder that holds pglite.wasm and pglite.data. */
export const PGLITE_FOLDER: string = dirname(resolve("@electric-sql/pglite"));

/** Named in package.json, because Astro runs this module from a bundle in another folder. */
const FREEZE_PROCESS = resolve("#freeze-process");

const RELATIVE_IMPORT = /(?<=\b(?:from |import |import\()")\.\.?\/[^"]+/g;

/** The snapshot, which is made once for each recipe, and kept beside the installed packages. */
export async function loadSnapshot(): Promise<Uint8Array<ArrayBuffer>> {
  const name = `snapshot-${await recipeHash(FREEZE_PROCESS)}.gz`;
  const cached = join(PGLITE_FOLDER, "../../../.cache/nflab", name);
  try {
    return gunzipSync(await readFile(cached));
  } catch {
    return makeSnapshot(cached);
  }
}

/** Makes the snapshot anew, and leaves a copy at `cached` if it can. */
export async function makeSnapshot(cached?: string): Promise<Uint8Array<ArrayBuffer>> {
  const folder = await mkdtemp(join(tmpdir(), "nflab-snapshot-"));
  const file = join(folder, "snapshot.gz");
  try {
    // initdb takes its time zone and its language from the machine.
    const env = { ...process.env, TZ: "UTC", LC_ALL: "C" };
    await promisify(execFile)(process.execPath, [FREEZE_PROCESS, file], { env });
    // A cache that cannot be written only costs time.
    if (cached) await copyWhole(file, cached).catch(() => undefined);
    return gunzipSync(await readFile(file));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** A hash of PGlite's version, of `entry`, and of every file of the project that it imports. */
export async function recipeHash(entry: string): Promise<string> {
  const hash = createHash("sha256").update(await readFile(join(PGLITE_FOLDER, "../package.json")));
  const files = new Set([entry]);
  for (const file of files) {
    const source = await readFile(file, "utf8");
    hash.update(source);
    for (const [path] of source.matchAll(RELATIVE_IMPORT)) files.add(join(dirname(file), path));
  }
  return hash.digest("hex").slice(0, 16);
}

async function copyWhole(from: string, to: string): Promise<void> {
  const draft = `${to}.${randomUUID()}`;
  await mkdir(dirname(to), { recursive: true });
  await copyFile(from, draft);
  await rename(draft, to);
}
