import { numeral } from "../../core/prose/words.ts";

/** The workbench's stated limits, each explained in docs/workbench.md. */
export const ANALYSIS_LIMITS = {
  fileBytes: 50_000_000,
  /** What the parts of an xlsx file may add up to, once unzipped. */
  unpackedBytes: 200_000_000,
  rows: 500_000,
  columns: 200,
  cells: 10_000_000,
  /** Dependencies and keys that one search returns. */
  results: 100_000,
  /** Unproved dependencies that a search holds at once. */
  candidates: 500_000,
  searchMs: 60_000,
  typedCharacters: 50_000,
  /** Attributes, rules, and keys or determinants of one attribute, in a worked solution. */
  typedAttributes: 200,
  rules: 300,
  keys: 1_000,
  exerciseRows: 200,
} as const;

/** The input cannot be used. The message names the cause, and `line` the place, if it has one. */
export class AnalysisError extends Error {
  readonly line: number | undefined;

  constructor(message: string, line?: number) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
    this.line = line;
  }
}

export function requireWithin(amount: number, limit: number, noun: string): void {
  if (amount <= limit) return;
  throw new AnalysisError(
    `There are more than ${numeral(limit)} ${noun}, which is the limit. Use a part of them.`,
  );
}

export function requireSize(bytes: number): void {
  if (bytes <= ANALYSIS_LIMITS.fileBytes) return;
  throw new AnalysisError(
    `The file is larger than the limit of ${ANALYSIS_LIMITS.fileBytes / 1e6} MB. Use a part of its rows.`,
  );
}
