import { showRows } from "../../checker/evidence/rows.ts";
import type { RowsEvidence } from "../../checker/finding.ts";
import type { Grid } from "../../core/database/connection.ts";
import type { AntiPatternId } from "./anti-patterns.ts";

/** Topics that are whole lessons, and go by the lesson's id. */
export const LESSON_TOPICS = ["lists-in-cells", "numbered-columns"] as const;

export type Topic = AntiPatternId | (typeof LESSON_TOPICS)[number];

/** Its prose is plain text, with `backticks` round names and code. */
export interface Concern {
  topic: Topic;
  /** It rests on names or on a sample of rows, and may be wrong. */
  guess: boolean;
  headline: string;
  explanation: string;
  nextStep: string;
  evidence: RowsEvidence;
  /** SQL that mends it. */
  suggestion?: string;
}

/** Evidence with nothing marked in it. */
export function listing(caption: string, grid: Grid): RowsEvidence {
  return { ...showRows(caption, "conflict", grid), markedRows: [] };
}
