import type { Dependency } from "../../../core/theory/dependency.ts";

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
