import { code, list } from "../../core/prose/words.ts";
import type { Rule } from "./sample.ts";

/** What a widget says about a move. `backticks` mark code. */
export interface Remark {
  tone: "ok" | "danger" | "warning" | "neutral";
  text: string;
}

export function anyOf(columns: readonly string[]): string {
  return list(columns.map(code), "or");
}

export function arrow({ from, to, multivalued }: Rule): string {
  return code(`${from.join(", ")} ${multivalued ? "↠" : "→"} ${to.join(", ")}`);
}

/** "Rows 2 and 5", from indexes. */
export function rowsNamed(rows: readonly number[]): string {
  return `Rows ${list(rows.toSorted((a, b) => a - b).map((row) => String(row + 1)))}`;
}
