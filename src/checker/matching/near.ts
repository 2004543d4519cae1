import { distance } from "fastest-levenshtein";
import type { Kind } from "../../core/database/catalog.ts";
import { isNumeric, isTemporal } from "./formats.ts";

/** Text without its case, accents, spaces, punctuation and leading zeros. */
export function lettersOf(text: string): string {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "")
    .replace(/^0+(?=.)/, "");
}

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
  // CH74 is not a slip for CH71: it is another code.
  if (a.length === b.length && a.replace(/\d/g, "") === b.replace(/\d/g, "")) return false;
  if (a.length >= 3 && b.startsWith(a)) return !/\d/.test(b.charAt(a.length)) || a.length > 8;
  const allowed = Math.floor((b.length + 2) / 5);
  return Math.abs(a.length - b.length) <= allowed && distance(a, b) <= allowed;
}
