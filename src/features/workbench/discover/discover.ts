import type { Dependency } from "../../../core/theory/dependency.ts";
import { ANALYSIS_LIMITS } from "../limits.ts";
import type { Table } from "../table.ts";
import { encode } from "./partition.ts";
import { search } from "./search.ts";

/** A minimal dependency with one column on its right. A constant column has an empty `from`. */
export interface Found extends Dependency {
  /** How many different values the left side has. */
  groups: number;
}

export interface Discovery {
  /** The shortest left sides first. */
  dependencies: Found[];
  /** The minimal keys of the distinct rows. */
  keys: string[][];
  distinctRows: number;
  /** Present when the search was cut short. What it did find is true and minimal. */
  incomplete?: { cause: "time" | "results" | "memory"; completeUpTo: number; message: string };
}

export interface Progress {
  /** The number of columns in the left sides that are being checked. */
  level: number;
  checked: number;
  /** The left sides at this level. */
  total: number;
  found: number;
}

export interface DiscoverOptions {
  timeMs?: number;
  results?: number;
  candidates?: number;
  /** Called at each level, and about ten times a second. */
  onProgress?: (progress: Progress) => void;
}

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
