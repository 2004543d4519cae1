import { decodeText } from "../../core/exercises/decode.ts";
import { type Reading, jsonFields, readRecord } from "../saved-work/format.ts";
import { InputError } from "./input.ts";

export const LARGEST_WORK_FILE = 20_000_000;

/** Reads an export, or a record copied from storage. */
export function readWorkFile(bytes: Uint8Array): Reading {
  if (bytes.length > LARGEST_WORK_FILE) {
    throw new InputError(
      `The file is over ${LARGEST_WORK_FILE / 1e6} MB, so it is not saved work.`,
    );
  }
  const { format = "nflab-work", ...record } = jsonFields(decodeText(bytes));
  if (format === "nflab-hand-in") {
    throw new InputError("This is a hand-in, for an instructor to mark. Import needs an export.");
  }
  const reading = readRecord(JSON.stringify(record));
  if (format === "nflab-work" && reading.state === "newer") {
    throw new InputError("The file is from a newer version of this site. Reload, and try again.");
  }
  const hasVersion = Number.isInteger(record.version) && Number(record.version) >= 1;
  if (format !== "nflab-work" || !hasVersion || !("exercises" in record)) {
    throw new InputError("This is not an export of saved work, or it is cut short.");
  }
  return reading;
}
