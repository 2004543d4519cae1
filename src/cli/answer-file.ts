import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { LIMITS } from "../core/database/limits.ts";
import { type Decoded, decode } from "../core/exercises/decode.ts";
import type { Exercise } from "../core/exercises/exercise.ts";
import { numeral } from "../core/prose/words.ts";

/** Why a file was not graded. */
export interface Refusal {
  cause: "unreadable" | "oversized" | "binary";
  reason: string;
  fix: string;
}

/** The limit is on UTF-8, and a line break in UTF-16 with CRLF takes four times the room. */
const LARGEST_FILE = 4 * LIMITS.scriptBytes + 2;

const OVERSIZED: Refusal = {
  cause: "oversized",
  reason: `The file is larger than the limit of ${LIMITS.scriptBytes / 1e6} MB (${numeral(LIMITS.scriptBytes)} bytes as UTF-8).`,
  fix: "Move the data with INSERT ... SELECT, and leave out any dump of it.",
};

const BINARY: Refusal = {
  cause: "binary",
  reason: "The file holds NUL characters, so it is not plain text in UTF-8, UTF-16 or a code page.",
  fix: "Save the SQL as a UTF-8 text file.",
};

/** The text of an answer to an exercise, or why it cannot be graded. */
export async function readAnswer(
  file: string,
  { setup, starter, task }: Exercise,
  codePage?: string,
): Promise<Decoded | Refusal> {
  let bytes: Uint8Array;
  try {
    if ((await stat(file)).size > LARGEST_FILE) return OVERSIZED;
    // A pipe has no size, so the reading stops by itself too.
    bytes = await buffer(createReadStream(file, { end: LARGEST_FILE }));
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    return {
      cause: "unreadable",
      reason: `The file cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`,
      fix: "Check its path and its permissions.",
    };
  }
  if (bytes.length > LARGEST_FILE) return OVERSIZED;
  const decoded = decode(bytes, { known: [setup, starter, task].join("\n"), codePage });
  if (Buffer.byteLength(decoded.text) > LIMITS.scriptBytes) return OVERSIZED;
  return decoded.text.includes("\0") ? BINARY : decoded;
}
