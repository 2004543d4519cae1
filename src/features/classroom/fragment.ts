import { numeral } from "../../core/prose/words.ts";
import { InputError } from "./input.ts";

/** The envelope of every link. Its format is released: see docs/class-formats.md. */
const VERSION = 1;

export const LONGEST_FRAGMENT = 200_000;
const LARGEST_PAYLOAD = 1_000_000;

const DAMAGED = "The link is cut short or damaged. Copy the whole of it, or ask for it again.";
const TOO_LARGE = `This is too large for a link, which holds ${LARGEST_PAYLOAD / 1e6} MB of text, packed into ${numeral(LONGEST_FRAGMENT)} characters.`;

/** A value as the text that goes after a link's "#". */
export async function pack(value: unknown): Promise<string> {
  const json = new Blob([JSON.stringify(value)]);
  if (json.size > LARGEST_PAYLOAD) throw new InputError(TOO_LARGE);
  const packed = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > LONGEST_FRAGMENT) throw new InputError(TOO_LARGE);
  return fragment;
}

/** What follows the "#" of a link, without the line breaks that mail puts in. */
export function fragmentOf(link: string): string {
  return link.slice(link.indexOf("#") + 1).replace(/\s|%20|%0[AD]/gi, "");
}

/** The value in a link, or in its fragment alone. */
export async function unpack(link: string): Promise<unknown> {
  const fragment = fragmentOf(link);
  if (fragment.length > LONGEST_FRAGMENT) throw new InputError(TOO_LARGE);
  const [, version, body = ""] = /^v(\d+)\.([\w-]*)/.exec(fragment) ?? [];
  if (!version) throw new InputError('The link lacks its last part, which starts with "#v1.".');
  if (Number(version) > VERSION) {
    throw new InputError("The link is from a newer version of Normal Form Lab than this one.");
  }
  try {
    const binary = atob(body.replaceAll("-", "+").replaceAll("_", "/"));
    return JSON.parse(await inflate(Uint8Array.from(binary, (it) => it.charCodeAt(0))));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // A browser inflates a whole chunk at once, and a small one can only grow so far.
  const CHUNK = 1024;
  let sent = 0;
  const source = new ReadableStream<BufferSource>({
    pull(stream) {
      if (sent >= bytes.length) stream.close();
      else stream.enqueue(bytes.slice(sent, (sent += CHUNK)));
    },
  });
  const reader = source.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > LARGEST_PAYLOAD) {
      await reader.cancel();
      throw new InputError(TOO_LARGE);
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text;
}
