import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";

/** Where PGlite's packages keep an extension's archive. */
function archivePath(archive: string): string {
  const source = archive === "vector" ? "@electric-sql/pglite-pgvector" : "@electric-sql/pglite";
  const entry = createRequire(import.meta.url).resolve(source);
  return join(dirname(entry), `${archive}.tar.gz`);
}

/** How Postgres gets an extension in Node. */
export function readArchive(archive: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(gunzipSync(readFileSync(archivePath(archive))));
}
