import pluralize from "pluralize";
import { safeName } from "../../../core/spreadsheets/names.ts";
import { claimName } from "../table.ts";

const KEY_SUFFIX = /_?(?<=_|^)(id|no|nr|num|number|code|key|ref|name|email|title)$/;

/** The library gives these a Latin or a rare plural, or none. A table takes the regular one. */
const REGULAR =
  /^(person|die|schema|specimen|german|roman|fish|[a-z]*[ei]x|(vir|radi|cact|foc|syllab|termin)us)$/;

/** Only the last word changes, and only if it ends as English could. */
function pluralOf(name: string): string {
  return name.replace(/[^_]*[a-z]{2}$/, (word) => {
    if (!REGULAR.test(word)) return pluralize(word);
    return /[sxh]$/.test(word) ? `${word}es` : `${word}s`;
  });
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
