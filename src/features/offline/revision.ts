import { type SiteEntry, isPage } from "./protocol.ts";

type Bytes = Uint8Array<ArrayBuffer>;

const GZIP_FIRST_BYTE = 0x1f;

/** A short hash of a file. Only the build and the service worker call this: both have `subtle`. */
export async function revisionOf(contents: string | Bytes): Promise<string> {
  const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  const digest = new DataView(await crypto.subtle.digest("SHA-256", bytes));
  return digest.getBigUint64(0).toString(16).padStart(16, "0");
}

/** What to store of a host's answer, or nothing if it is not the file that the build made. */
export async function verified(
  response: Response,
  [url, revision]: SiteEntry,
): Promise<Response | undefined> {
  const bytes = new Uint8Array(await response.clone().arrayBuffer());
  if (revision === null) {
    // A hashed name has one version, but a host that lacks the file yet may answer with a page.
    const start = new TextDecoder().decode(bytes.subarray(0, 100));
    return /^\s*<(?!svg|\?xml)/.test(start) ? undefined : response;
  }
  if (!isPage(url)) return (await revisionOf(bytes)) === revision ? response : undefined;
  const html = await unpack(bytes).catch(() => bytes);
  if ((await revisionOf(html)) !== revision) return undefined;
  return new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

/** Some hosts send a `.gz` with Content-Encoding, and the browser has then unpacked it. */
async function unpack(bytes: Bytes): Promise<Bytes> {
  if (bytes[0] !== GZIP_FIRST_BYTE) return bytes;
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
