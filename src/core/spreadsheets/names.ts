import { RESERVED } from "../database/vocabulary.ts";

/** Postgres keeps this many bytes of a name. */
const LONGEST = 63;
const ROOM_FOR_SUFFIX = 9;

const SYSTEM_COLUMN = /^(tableoid|ctid|[xc]m(in|ax))$/;

function inSnakeCase(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, "_");
}

function trimmed(name: string): string {
  return name.replace(/^_|_$/g, "");
}

/** As much of a name as Postgres keeps, or as fits in fewer `bytes`. */
export function cutName(name: string, bytes = LONGEST): string {
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(bytes)).read);
}

/** A heading in lower case with underscores: "Card No." is card_no. It may still need quotes. */
export function plainName(heading: string): string {
  return trimmed(inSnakeCase(heading));
}

/** A plain name that a column may have. Not even quotes allow one called xmin. */
export function columnName(heading: string): string {
  const name = plainName(heading);
  return SYSTEM_COLUMN.test(name) ? `${name}_value` : name;
}

/** A column name that also needs no quotes and keeps its words apart: "OrderID" is order_id. */
export function safeName(text: string, fallback: string): string {
  const words = text
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1_$2")
    .toLowerCase()
    .replaceAll("#", "_no")
    .replaceAll("%", "_percent");
  const name = columnName(cutName(inSnakeCase(words), LONGEST - ROOM_FOR_SUFFIX)) || fallback;
  if (!/^\p{L}/u.test(name) || name.startsWith("pg_")) return `${fallback[0]}_${name}`;
  return RESERVED.has(name) ? `${name}_value` : name;
}
