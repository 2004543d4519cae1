import { z } from "zod";
import { decodeText } from "../../core/exercises/decode.ts";
import { jsonFields } from "../saved-work/format.ts";
import { LONGEST_FRAGMENT } from "./fragment.ts";
import { InputError, conform } from "./input.ts";

/** The file that a learner hands in. Its format is released: see docs/class-formats.md. */
const FORMAT = "nflab-hand-in";
const VERSION = 1;

export const LONGEST_NAME = 200;
const LARGEST_TEXT = 4_000_000;
/** The same text takes more room when it is saved again as UTF-16. */
export const LARGEST_HAND_IN: number = 2 * LARGEST_TEXT + 100_000;

const TOO_LARGE = `The file is larger than the ${LARGEST_TEXT / 1e6} MB that a hand-in may be.`;

const count = z.int().min(0).default(0);
const answer = z.object({
  sql: z.string(),
  attempts: count,
  hintsUsed: count,
  solutionSeen: z.boolean().default(false),
});
const handIn = z.object({
  name: z.string().trim().min(1).max(LONGEST_NAME),
  at: z.iso.datetime({ offset: true }),
  /** The fragment of the assignment's link. */
  assignment: z.string().max(LONGEST_FRAGMENT),
  answers: z.record(z.string(), answer),
});

export type Answer = z.infer<typeof answer>;
export type HandIn = z.infer<typeof handIn>;

export function answerTo({ answers }: HandIn, id: string): Answer | undefined {
  return Object.hasOwn(answers, id) ? answers[id] : undefined;
}

export function writeHandIn(content: HandIn): string {
  const fields = conform(handIn, content, "The file cannot be made");
  const text = `${JSON.stringify({ format: FORMAT, version: VERSION, ...fields }, undefined, 2)}\n`;
  if (text.length <= LARGEST_TEXT) return text;
  throw new InputError(`${TOO_LARGE} Shorten your longest answer.`);
}

/** `bytes` need hold no more than the first `LARGEST_HAND_IN + 1` of the file. */
export function readHandIn(bytes: Uint8Array, codePage?: string): HandIn {
  if (bytes.length === 0) throw new InputError("The file is empty.");
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04") {
    throw new InputError("This is a zip or an office document. Unpack it, and use what is inside.");
  }
  if (bytes.length > LARGEST_HAND_IN) throw new InputError(TOO_LARGE);
  const text = decodeText(bytes, { codePage });
  if (text.length > LARGEST_TEXT) throw new InputError(TOO_LARGE);
  const { format, version, ...fields } = jsonFields(text);
  if (format === "nflab-work") {
    throw new InputError("This is an export of saved work. Ask for the assignment page's file.");
  }
  if (format !== FORMAT) throw new InputError("This is not a hand-in file, or it is cut short.");
  if (version !== VERSION) {
    throw new InputError("The file is from a newer version of Normal Form Lab than this one.");
  }
  return conform(handIn, fields, "The file is damaged");
}
