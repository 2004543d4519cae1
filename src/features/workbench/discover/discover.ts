import { ANALYSIS_LIMITS } from "../limits.ts";
import type { Table } from "../table.ts";
import type { DiscoverOptions, Discovery } from "./discovery.ts";
import { encode } from "./partition.ts";
import { search } from "./search.ts";

/** With more columns than this, a whole search may never reach its first result. */
const WIDE = 24;

/** All minimal dependencies and keys, or as many as the budget allows. */
export function discover(table: Table, options: DiscoverOptions = {}): Discovery {
  const deadline = performance.now() + (options.timeMs ?? ANALYSIS_LIMITS.searchMs);
  const encoded = encode(table);
  const upTo = (longest: number): Discovery =>
    search(table.columns, encoded, { ...options, deadline, longest });
  if (table.columns.length <= WIDE) return upTo(Infinity);

  // The short rules are the ones that matter, so they are secured first.
  let best = upTo(1);
  for (const longest of [2, Infinity]) {
    if (!best.incomplete || best.incomplete.cause !== "memory") break;
    const next = upTo(longest);
    const isBetter =
      !next.incomplete || next.incomplete.completeUpTo >= best.incomplete.completeUpTo;
    if (!isBetter) break;
    best = next;
    if (best.incomplete && best.incomplete.completeUpTo < longest) break;
  }
  return best;
}
