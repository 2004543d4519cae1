import type { Agreement, Design, DesignResult, LabInput } from "../../features/lab/lab.ts";
import { numeral } from "../../core/prose/words.ts";
import { type Tone, groupTone } from "../ui/Glyph.tsx";

export interface Measurement {
  input: LabInput;
  findings: DesignResult[];
}

/** The median of the repeats, and their range without the fastest and the slowest. */
export interface Spread {
  low: number;
  median: number;
  high: number;
}

/** A design, with what was found of it. */
export interface Entry extends Design, DesignResult {
  tone: Tone;
  read: Spread;
  write: Spread;
}

export function spreadOf(samples: number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b);
  const kept = sorted.length > 4 ? sorted.slice(1, -1) : sorted;
  const at = (place: number): number => kept[place] ?? 0;
  const last = kept.length - 1;
  const median = (at(Math.floor(last / 2)) + at(Math.ceil(last / 2))) / 2;
  return { low: at(0), median, high: at(last) };
}

export function entriesOf({ input, findings }: Measurement): Entry[] {
  return findings.flatMap((found, at) => {
    const design = input.designs[at];
    if (!design) return [];
    const [read, write] = [spreadOf(found.times.read), spreadOf(found.times.write)];
    return { ...design, ...found, tone: groupTone(at), read, write };
  });
}

export function rounded(value: number, digits = 2): string {
  return value.toLocaleString("en", { maximumSignificantDigits: digits });
}

export function sayTime(ms: number): string {
  return `${rounded(ms)} ms`;
}

export function saySpread({ low, high }: Spread): string {
  return `${rounded(low)} to ${rounded(high)}`;
}

export function sayBytes(bytes: number): string {
  return bytes < 1e6 ? `${rounded(bytes / 1e3, 3)} kB` : `${rounded(bytes / 1e6, 3)} MB`;
}

export function sayInterval(interval: number): string {
  return interval === 1 ? "every write" : `every ${numeral(interval)} writes`;
}

export const AGREEMENTS: Record<Agreement["state"], string> = {
  same: "returns the same rows, before and after the writes",
  stale: "is stale: it returns old rows after a write, until its refresh",
  differs: "returns different rows, even before any write",
  drifts: "drifts: it starts with the same rows, and returns different ones after the writes",
};

export const CANNOT_SHOW = [
  "There is one connection, so nothing waits. On a server, writers queue for a shared row such as a counter, and a refresh can hold up readers.",
  "Everything is in memory. A server may wait for a disk, which makes large tables and scans dearer.",
  "There is no network, and writes are rolled back. A server adds a round trip to each statement, and a flush to each commit.",
  "Dead rows are cleared between repeats, off the clock. A server pays for that too.",
  "This Postgres is WebAssembly on one core, and the rows are evenly spread. Trust plans and large ratios more than milliseconds, and measure again on your own data.",
];
