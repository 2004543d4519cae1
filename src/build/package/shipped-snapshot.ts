import { readFile } from "node:fs/promises";
import { gunzipSync } from "node:zlib";

export const SNAPSHOT_FILE = "snapshot.gz";

/** Stands in for database/snapshot.ts in the package, whose folder may be read-only. */
export async function loadSnapshot(): Promise<Uint8Array<ArrayBuffer>> {
  return gunzipSync(await readFile(new URL(SNAPSHOT_FILE, import.meta.url)));
}
