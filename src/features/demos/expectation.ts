import { comparePlan, compareRows } from "../../checker/probes/compare.ts";
import type { Cell, ErrorFields, Result } from "../../core/database/connection.ts";
import { numeral } from "../../core/prose/words.ts";

/** What a lesson claims of a statement. */
export interface Expectation {
  rows?: Cell[][];
  count?: number;
  /** SQLSTATEs, or their first two characters. */
  fails?: string[];
  plan?: { has: string[]; lacks: string[] };
}

/** Postgres's answer to a statement, or its refusal. */
export interface Reply {
  result?: Result;
  error?: ErrorFields;
}

/** The rows that a query returned, or that a write changed. */
function rowsTouched({ columns, rowCount, command }: Result): number {
  return columns.length > 0 ? rowCount : Number(/\d+$/.exec(command)?.[0] ?? 0);
}

/** Says how a reply differs from what is claimed. With no claim, it must only not be a refusal. */
export function mismatch(expect: Expectation = {}, reply: Reply): string | undefined {
  const { fails, count, rows, plan } = expect;
  const { result, error } = reply;
  if (error) {
    if (fails?.some((code) => error.code.startsWith(code))) return undefined;
    const fix = fails ? `It should fail with ${fails.join(" or ")}.` : "Mend it, or expect that.";
    return `it fails with ${error.code}: ${error.message}. ${fix}`;
  }
  if (fails) return `it should fail with ${fails.join(" or ")}, and succeeds.`;
  if (!result) return "it holds no statement.";
  if (count !== undefined && count !== rowsTouched(result)) {
    return `its count of rows should be ${numeral(count)}, and is ${numeral(rowsTouched(result))}.`;
  }
  if (rows && result.columns.length === 0) return "`rows` needs a query, and this is not one.";
  if (rows && compareRows({ columns: result.columns, rows }, result, false)) {
    return `it should return ${JSON.stringify(rows)}, and returns ${JSON.stringify(result.rows)}.`;
  }
  if (!plan) return undefined;
  if (result.columns[0] !== "QUERY PLAN") return "`plan` needs an EXPLAIN, and this is not one.";
  const shortfall = comparePlan(plan, result);
  return shortfall && [shortfall.explanation, ...result.rows.flat()].join("\n");
}
