import * as packed from "virtual:postgres-files";
import type { PostgresFiles } from "../../core/database/postgres.ts";
import { collect, download } from "./download.ts";

const FILES = [packed.wasm, packed.bundle, packed.snapshot];
const TOTAL_BYTES = FILES.reduce((sum, file) => sum + file.packedBytes, 0);

/** Downloads that have brought nothing for this long have stalled. */
const STALL_MS = 30_000;
const TELL_EVERY_MS = 100;

/** Downloads Postgres, and tells what percentage has arrived. */
export async function downloadPostgres(tell: (percent: number) => void): Promise<PostgresFiles> {
  const received = new Map<packed.PackedFile, number>();
  const stalled = new AbortController();
  const awaitMore = (): ReturnType<typeof setTimeout> =>
    setTimeout(() => stalled.abort(), STALL_MS);
  let stall = awaitMore();
  function get<T>(
    file: packed.PackedFile,
    consume: (stream: ReadableStream) => Promise<T>,
  ): Promise<T> {
    function count(fraction: number): void {
      received.set(file, fraction * file.packedBytes);
      clearTimeout(stall);
      stall = awaitMore();
    }
    return download(file, stalled.signal, count, consume);
  }
  const timer = setInterval(() => {
    const bytes = [...received.values()].reduce((sum, part) => sum + part, 0);
    // The last percent is the unpacking.
    tell(Math.floor((99 * bytes) / TOTAL_BYTES));
  }, TELL_EVERY_MS);

  try {
    const [module, bundle, snapshot] = await Promise.all([
      get(packed.wasm, compile),
      get(packed.bundle, (stream) => collect(stream, packed.bundle.bytes)),
      get(packed.snapshot, (stream) => collect(stream, packed.snapshot.bytes)),
    ]);
    tell(100);
    return { module, bundle, snapshot };
  } finally {
    clearInterval(timer);
    clearTimeout(stall);
  }
}

/** Streaming needs a MIME type, which the host cannot be relied on to give. */
function compile(stream: ReadableStream): Promise<WebAssembly.Module> {
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(stream, { headers }));
}
