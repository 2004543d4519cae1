import * as packed from "virtual:postgres-files";
import type { PostgresFiles } from "../../database/postgres.ts";
import { download } from "./download.ts";

const FILES = [packed.wasm, packed.bundle, packed.snapshot];
const TOTAL_BYTES = FILES.reduce((sum, file) => sum + file.packedBytes, 0);

/** Downloads that have brought nothing for this long have stalled. */
const STALL_MS = 30_000;
const TELL_EVERY_MS = 100;

/** Downloads Postgres, and tells what percentage has arrived. */
export async function downloadPostgres(tell: (percent: number) => void): Promise<PostgresFiles> {
  const received = new Map<packed.PackedFile, number>();
  const stalled = new AbortController();
  let heardAt = performance.now();
  const get = (file: packed.PackedFile): Promise<Uint8Array<ArrayBuffer>> =>
    download(file, stalled.signal, (fraction) => {
      received.set(file, fraction * file.packedBytes);
      heardAt = performance.now();
    });
  const timer = setInterval(() => {
    const bytes = [...received.values()].reduce((sum, part) => sum + part, 0);
    tell(Math.floor((100 * bytes) / TOTAL_BYTES));
    if (performance.now() - heardAt > STALL_MS) stalled.abort();
  }, TELL_EVERY_MS);

  try {
    const [module, bundle, snapshot] = await Promise.all([
      // Compiling from bytes, unlike streaming, needs no MIME type from the host.
      get(packed.wasm).then((bytes) => WebAssembly.compile(bytes)),
      get(packed.bundle),
      get(packed.snapshot),
    ]);
    tell(100);
    return { module, bundle, snapshot };
  } finally {
    clearInterval(timer);
  }
}
