import type { PackedFile } from "virtual:postgres-files";
import { DOWNLOAD_FAILED } from "./messages.ts";

type Bytes = Uint8Array<ArrayBuffer>;

const GZIP_FIRST_BYTE = 0x1f;
const CUT_OFF = "The download was cut off.";

/**
 * Fetches a gzipped file, and unpacks it as it arrives. Some hosts send a `.gz` with
 * Content-Encoding, so that the browser unpacks it, and some do not: only its first byte tells.
 */
export async function download<T>(
  file: PackedFile,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
  consume: (unpacked: ReadableStream<Bytes>) => Promise<T>,
): Promise<T> {
  const next = await open(file.url, signal);
  let chunk = await next();
  const isPacked = chunk?.[0] === GZIP_FIRST_BYTE;
  const expected = isPacked ? file.packedBytes : file.bytes;
  const { readable, writable } = isPacked ? new DecompressionStream("gzip") : new TransformStream();
  const result = consume(readable).catch((cause: Error) => {
    throw new Error(`The download was damaged, or this browser cannot use it: ${cause.message}`);
  });
  // It is awaited last, since a cut is the better explanation.
  result.catch(() => undefined);
  const writer = writable.getWriter();

  let received = 0;
  for (; chunk; chunk = await next()) {
    // A fault in the bytes fails the reading side too.
    writer.write(chunk).catch(() => undefined);
    received += chunk.length;
    onProgress(Math.min(1, received / expected));
  }
  writer.close().catch(() => undefined);
  if (received < expected) throw new Error(CUT_OFF);
  return result;
}

export async function collect(stream: ReadableStream<Bytes>, length: number): Promise<Bytes> {
  const bytes = new Uint8Array(length);
  const reader = stream.getReader();
  let filled = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    bytes.set(part.value, filled);
    filled += part.value.length;
  }
  return bytes;
}

/** Returns what reads the next chunk, which is never empty. */
async function open(url: string, signal: AbortSignal): Promise<() => Promise<Bytes | undefined>> {
  const failure = (message: string) => (cause: unknown) => {
    throw new Error(message, { cause });
  };
  // What the reader is looking at comes first.
  const response = await fetch(url, { signal, priority: "low" }).catch(failure(DOWNLOAD_FAILED));
  if (!response.ok || !response.body) {
    throw new Error(`The download failed: the server answered ${response.status}.`);
  }
  const reader = response.body.getReader();
  return async function next(): Promise<Bytes | undefined> {
    const { value } = await reader.read().catch(failure(`${CUT_OFF} Are you online?`));
    return value?.length === 0 ? next() : value;
  };
}
