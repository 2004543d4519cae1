import type { Grid } from "../../core/database/connection.ts";
import type { SqlFailure } from "../../core/database/script.ts";
import type { SqlHint } from "../../core/sql-hints/explain.ts";

export const SIZES = [1_000, 10_000, 50_000, 200_000];
/** The size that a lab opens with, and at which its claims are proved. */
export const USUAL_SIZE = 10_000;
export const REFRESH_INTERVALS = [1, 10, 100, 1_000];
export const USUAL_INTERVAL = 100;
export const REPEATS = 7;
/** How many reads and writes are used to compare the designs' rows and count their pages. */
export const TRIALS = 5;

export const PARTS = ["build", "indexes", "read", "write", "refresh"] as const;
export type Part = (typeof PARTS)[number];

export interface Design {
  id: string;
  name: string;
  about: string;
  /** `{{rows}}` stands for the size, and `{{n}}` for the number of the read or write. */
  sql: Record<Part, string>;
}

/** See docs/lab.md. */
export interface Lab {
  id: string;
  title: string;
  /** What the size counts, in the plural. */
  unit: string;
  read: string;
  write: string;
  generate: string;
  designs: Design[];
}

export interface LabInput {
  generate: string;
  designs: Design[];
  rows: number;
  /** How many writes there are to each refresh. */
  interval: number;
  /** With none, nothing is timed. */
  repeats: number;
}

export interface LabProgress {
  kind: "measuring";
  doing: string;
  /** From 0 to 1. */
  done: number;
}

export interface PlanNode {
  /** As EXPLAIN words it: "Index Scan using orders_pkey on orders". */
  label: string;
  conditions: string[];
  /** These two are summed over the loops. */
  rows: number;
  discarded: number;
  loops: number;
  pages: number;
  children: PlanNode[];
}

export interface Plan {
  root: PlanNode;
  triggers: string[];
}

/** How a design's rows compare with the first design's. */
export type Agreement =
  | { state: "same" }
  | {
      /** `stale` is wrong after the writes, and right again after the refresh. */
      state: "stale" | "differs" | "drifts";
      expected: Grid;
      actual: Grid;
    };

export interface DesignResult {
  agreement: Agreement;
  /** The writes changed what the read returns, so comparing after them means something. */
  moved: boolean;
  bytes: { tables: number; indexes: number };
  /** Pages of tables and indexes touched by one operation, triggers included. */
  pages: { read: number; write: number };
  plans: { read: Plan[]; write: Plan[] };
  /** Milliseconds for one operation, in each repeat. A write bears its share of the refresh. */
  times: { read: number[]; write: number[] };
}

export interface LabFailure {
  design: number;
  part: Part | "generate";
  error: Pick<SqlFailure, "code" | "message" | "detail" | "hint">;
  hint?: SqlHint;
}

export type LabOutcome = { findings: DesignResult[] } | { failure: LabFailure };
