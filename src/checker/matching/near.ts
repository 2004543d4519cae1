import { distance } from "fastest-levenshtein";
import type { Kind } from "../../core/database/catalog.ts";
import type { Attribute } from "../facts.ts";
import { remember, rememberText } from "../remember.ts";
import { isNumeric, isTemporal } from "./formats.ts";

/** Text without its case, accents, spaces, punctuation and leading zeros. */
export const lettersOf = rememberText((text): string =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "")
    .replace(/^0+(?=.)/, ""),
);

/** An attribute's codes, by the letters of their values. */
export const codesByLetters = remember(
  ({ values }: Attribute) => new Map(values.map((value, at) => [lettersOf(value), at + 1])),
);

/** Whether stored text looks like a value that was padded, recased, rounded, cut or mistyped. */
export function isNear(stored: string, value: string, kind: Kind): boolean {
  if (isNumeric(kind)) {
    const places = stored.split(".")[1]?.replace(/0+$/, "").length ?? 0;
    const gap = Math.abs(Number(stored) - Number(value));
    return kind !== "integer" && gap < 10 ** -places;
  }
  if (isTemporal(kind)) return stored.slice(0, 10) === value.slice(0, 10);
  const [a, b] = [lettersOf(stored), lettersOf(value)];
  if (a === b) return true;
  const allowed = Math.floor((b.length + 2) / 5);
  if (a.length >= 3 && b.startsWith(a)) return !/\d/.test(b.charAt(a.length)) || a.length > 8;
  if (Math.abs(a.length - b.length) > allowed || distance(a, b) > allowed) return false;
  // CH74 is not a slip for CH71: it is another code.
  return a.length !== b.length || a.replace(/\d/g, "") !== b.replace(/\d/g, "");
}
