import { showRows } from "../../checker/evidence/rows.ts";
import type { RowsEvidence } from "../../checker/finding.ts";
import type { FilledTable } from "../../checker/tables.ts";
import type { Grid } from "../../core/database/connection.ts";
import type { AntiPatternId } from "./anti-patterns.ts";
import type { IndexShape } from "./indexes.ts";

/** Topics that are whole lessons, and go by the lesson's id. */
export const LESSON_TOPICS = ["lists-in-cells", "numbered-columns"] as const;

export type Topic = AntiPatternId | (typeof LESSON_TOPICS)[number];

/** What a rule looks at. Each table holds only its first rows. */
export interface Schema {
  tables: FilledTable[];
  indexes: IndexShape[];
  /** For the id of each table that was made with INHERITS, the id of its parent. */
  inherits: Map<number, number>;
  /** Returns nothing if Postgres refuses, as when a role may not read a table. */
  read(sql: string): Grid | undefined;
}

/** What is said once for all findings of a kind. Prose has `backticks` around names and code. */
export interface Kind {
  /** Scripts name it in `--ignore`, so it never changes. */
  rule: string;
  topic: Topic;
  /** It rests on names or on a sample of rows, and may be wrong. */
  guess: boolean;
  title: string;
  explanation: string;
  nextStep: string;
}

/** One finding. */
export interface Concern {
  headline: string;
  /** What is true of this one, and not of its whole kind. */
  detail?: string;
  evidence: RowsEvidence;
  /** SQL that fixes it. */
  suggestion?: string;
}

export interface Rule extends Kind {
  find(table: FilledTable, schema: Schema): Concern[];
}

/** Evidence with nothing marked in it. */
export function listing(caption: string, grid: Grid): RowsEvidence {
  return { ...showRows(caption, "conflict", grid), markedRows: [] };
}
