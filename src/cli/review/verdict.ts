import type { Kind } from "../../features/review/rule.ts";
import type { Group, Review } from "../../features/review/review.ts";
import { unindexedForeignKeys } from "../../features/review/rules/unindexed-foreign-keys.ts";
import type { LoadReport } from "../../features/sql-files/file.ts";
import { EXIT, type ExitStatus } from "../status.ts";

/** Stands for the statements that failed, in `--ignore`. */
export const SQL_ERROR = "sql-error";

export interface Ignored {
  rule: string;
  table?: string;
}

/** What decides whether a review passes. */
export interface Policy {
  strict?: boolean;
  ignore?: Ignored[];
}

/** One database, loaded and reviewed. */
export interface Loaded extends LoadReport {
  files: string[];
  isMysql: boolean;
  review: Review;
}

export interface Verdict extends Loaded {
  /** How many findings `--ignore` took out of the review. */
  ignored: number;
  status: ExitStatus;
}

export function severityOf({ guess }: Kind): "error" | "advice" {
  return guess ? "advice" : "error";
}

export function verdictOn(loaded: Loaded, { strict, ignore = [] }: Policy): Verdict {
  const isIgnored = (rule: string, table?: string): boolean =>
    ignore.some((it) => it.rule === rule && (it.table ?? table) === table);
  // MySQL indexes every foreign key by itself.
  const found = loaded.review.groups.filter(
    ({ rule }) => !loaded.isMysql || rule !== unindexedForeignKeys.rule,
  );
  const groups = found
    .map((it) => ({
      ...it,
      concerns: it.concerns.filter(({ table }) => !isIgnored(it.rule, table)),
    }))
    .filter(({ concerns }) => concerns.length > 0);
  const review = { ...loaded.review, groups };
  const count = (it: Group[]): number => it.flatMap(({ concerns }) => concerns).length;

  // A review of part of a schema, or of none, must not pass for a review of the whole.
  const isPartial = (loaded.failed > 0 && !isIgnored(SQL_ERROR)) || review.tables === 0;
  const fails = groups.some(({ guess }) => strict || !guess);
  const status = isPartial ? EXIT.unusable : fails ? EXIT.failed : EXIT.ok;
  return { ...loaded, review, ignored: count(found) - count(groups), status };
}
