import { RESERVED } from "../../../core/database/vocabulary.ts";
import { claimName } from "../table.ts";

/** Postgres keeps 63 bytes of a name. This leaves room for a suffix. */
const LONGEST = 54;

const SYSTEM_COLUMN = /^(tableoid|ctid|[xc]m(in|ax))$/;
const KEY_SUFFIX = /_?(?<=_|^)(id|no|nr|num|number|code|key|ref|name|email|title)$/;

/** A name that SQL takes without quotes: "Body Mass (g)" becomes body_mass_g. */
export function safeName(text: string, fallback: string): string {
  const letters = [
    ...text
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1_$2")
      .toLowerCase()
      .replaceAll("#", "_no")
      .replaceAll("%", "_percent")
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, "_"),
  ].slice(0, LONGEST);
  while (new TextEncoder().encode(letters.join("")).length > LONGEST) letters.pop();
  const name = letters.join("").replace(/^_|_$/g, "") || fallback;
  if (!/^\p{L}/u.test(name) || name.startsWith("pg_")) return `${fallback[0]}_${name}`;
  return RESERVED.has(name) || SYSTEM_COLUMN.test(name) ? `${name}_value` : name;
}

function pluralOf(name: string): string {
  if (!/[a-z]{2}$/.test(name) || /[^su]s$/.test(name)) return name;
  if (/(s|x|ch|sh)$/.test(name)) return `${name}es`;
  return /[^aeiou]y$/.test(name) ? `${name.slice(0, -1)}ies` : `${name}s`;
}

/** A table is named after what its key identifies: customer_id gives customers. */
export function nameTable(key: string[], columns: string[], taken: Set<string>): string {
  const prefixes = columns.flatMap((name) => /^([^_]+)_/.exec(name)?.[1] ?? []);
  const shared = prefixes.find((it, at) => prefixes.indexOf(it) < at) ?? prefixes[0];
  const things = key.map((column) => {
    if (column === "sku") return "product";
    if (column === "isbn") return "book";
    const stem = column.replace(/_value$/, "").replace(KEY_SUFFIX, "");
    return (
      stem || ((key.length === 1 ? shared : undefined) ?? (column === "id" ? "record" : column))
    );
  });
  const name = pluralOf([...new Set(things)].slice(0, 3).join("_"));
  return claimName(safeName(name, "records"), taken);
}
