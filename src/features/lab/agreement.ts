import { compareRows } from "../../checker/probes/compare.ts";
import { without } from "../../checker/probes/difference.ts";
import type { Grid } from "../../core/database/connection.ts";
import { LIMITS } from "../../core/database/limits.ts";
import { numeral } from "../../core/prose/words.ts";
import type { DesignRunner } from "./design-runner.ts";
import { type Agreement, type DesignResult, TRIALS } from "./lab.ts";

const NUMBERS = Array.from({ length: TRIALS }, (_, at) => at + 1);
const ROWS_SHOWN = 5;

/** What a design's reads return, before the writes, after them, and after its refresh. */
export interface Answers {
  before: Grid[];
  after: Grid[];
  refreshed: Grid[];
  pages: DesignResult["pages"];
}

export function collectAnswers(runner: DesignRunner): Answers {
  const readAll = (): Grid[] =>
    NUMBERS.map((n) => {
      const result = runner.send("read", runner.sql("read", n), LIMITS.tableRows);
      if (result.rowCount <= LIMITS.tableRows) return result;
      const limit = numeral(LIMITS.tableRows);
      return runner.refuse("read", `it returns more than ${limit} rows, too many to compare`);
    });
  let before: Grid[] = [];
  const read = runner.trial("read", () => {
    runner.script("read");
    return runner.pages(() => (before = readAll()));
  });
  return runner.trial("write", () => {
    const write = runner.pages(() => NUMBERS.forEach((n) => runner.script("write", n)));
    const after = readAll();
    runner.script("refresh");
    const refreshed = runner.has("refresh") ? readAll() : after;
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
