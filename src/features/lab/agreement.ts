import { compareRows, without } from "../../checker/probes/compare.ts";
import type { Grid } from "../../core/database/connection.ts";
import { LIMITS } from "../../core/database/limits.ts";
import { numeral } from "../../core/prose/words.ts";
import type { Bench } from "./bench.ts";
import { type Agreement, type Findings, TRIALS } from "./lab.ts";

const NUMBERS = Array.from({ length: TRIALS }, (_, at) => at + 1);
const ROWS_SHOWN = 5;

/** What a design's reads return, before the writes, after them, and after its refresh. */
export interface Answers {
  before: Grid[];
  after: Grid[];
  refreshed: Grid[];
  pages: Findings["pages"];
}

export function collectAnswers(bench: Bench): Answers {
  const readAll = (): Grid[] =>
    NUMBERS.map((n) => {
      const result = bench.send("read", bench.sql("read", n), LIMITS.tableRows);
      if (result.rowCount <= LIMITS.tableRows) return result;
      const limit = numeral(LIMITS.tableRows);
      return bench.refuse("read", `it returns more than ${limit} rows, too many to compare`);
    });
  let before: Grid[] = [];
  const read = bench.trial("read", () => {
    bench.script("read");
    return bench.pages(() => (before = readAll()));
  });
  return bench.trial("write", () => {
    const write = bench.pages(() => NUMBERS.forEach((n) => bench.script("write", n)));
    const after = readAll();
    bench.script("refresh");
    const refreshed = bench.has("refresh") ? readAll() : after;
    return { before, after, refreshed, pages: { read: read / TRIALS, write: write / TRIALS } };
  });
}

export function judgeAgreement(first: Answers, own: Answers): Agreement {
  const tests = [
    ["differs", first.before, own.before],
    ["drifts", first.refreshed, own.refreshed],
    ["stale", first.refreshed, own.after],
  ] as const;
  for (const [state, expected, actual] of tests) {
    const difference = firstDifference(expected, actual);
    if (difference) return { state, ...difference };
  }
  return { state: "same" };
}

export function hasMoved({ before, refreshed }: Answers): boolean {
  return firstDifference(before, refreshed) !== undefined;
}

/** The first few rows that each side has and the other lacks, in the first read that differs. */
function firstDifference(all: Grid[], own: Grid[]): { expected: Grid; actual: Grid } | undefined {
  for (const [at, expected] of all.entries()) {
    const actual = own[at];
    if (!actual || !compareRows(expected, actual, false)) continue;
    return { expected: onlyIn(expected, actual), actual: onlyIn(actual, expected) };
  }
  return undefined;
}

function onlyIn({ columns, rows }: Grid, other: Grid): Grid {
  // Sorted, the rows of the two sides line up for the reader.
  return { columns, rows: without(rows, other.rows).sort().slice(0, ROWS_SHOWN) };
}
