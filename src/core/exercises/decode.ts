import { decodeAs, guessCodePage } from "./code-page.ts";

export interface Decoded {
  /** With no byte-order mark, and "\n" at the end of each line. */
  text: string;
  encoding: string;
  /** Whether the encoding is a guess, which the reader should be told of. */
  assumed: boolean;
}

export interface DecodeOptions {
  /** Text that is likely to share words with the file, such as the exercise that it answers. */
  known?: string;
  /** The code page of any file that is not Unicode, which is otherwise guessed. */
  codePage?: string;
}

const MARKS: [encoding: string, bytes: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** The text of a file as people save it, and how it was read. */
export function decode(bytes: Uint8Array, { known = "", codePage }: DecodeOptions = {}): Decoded {
  const certain = unicodeForm(bytes) ?? codePage;
  return read(bytes, certain ?? guessCodePage([bytes], known), !certain);
}

/** The text of a file as people save it. */
export function decodeText(bytes: Uint8Array, options?: DecodeOptions): string {
  return decode(bytes, options).text;
}

/** Decodes files by one author: those that are not Unicode share a code page. */
export function decodeTogether(files: Uint8Array[], codePage?: string): Decoded[] {
  const certain = files.map((bytes) => {
    const encoding = unicodeForm(bytes) ?? codePage;
    return encoding ? read(bytes, encoding, false) : undefined;
  });
  const legacy = files.filter((_, at) => !certain[at]);
  let guess: string | undefined;
  return files.map((bytes, at) => {
    const decoded = certain[at];
    if (decoded) return decoded;
    guess ??= guessCodePage(legacy, certain.map((it) => it?.text).join("\n"));
    return read(bytes, guess, true);
  });
}

function read(bytes: Uint8Array, encoding: string, assumed: boolean): Decoded {
  const text = decodeAs(encoding, bytes)
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r\n|\r\n?/g, "\n")
    // DOS tools end a file with Ctrl-Z.
    .replace(/\cZ$/, "");
  return { text, encoding, assumed };
}

function unicodeForm(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  return marked?.[0] ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
}

/** SQL and YAML are rich in ASCII, which in UTF-16 has a zero byte always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  let even = 0;
  let odd = 0;
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) {
    if (at % 2 === 0) even += 1;
    else odd += 1;
  }
  const isOneSided = Math.max(even, odd) > Math.max(bytes.length / 16, 4 * Math.min(even, odd), 1);
  if (!isOneSided) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
