import type { Connection } from "../core/database/connection.ts";
import type { BlockingRule, Finding } from "./finding.ts";
import type { FilledTable } from "./tables.ts";

export type Explanation = Omit<Finding, "rule" | "severity">;

/** A rule that a reading breaks. Many readings are judged, so only the last one's are proved. */
export interface Fault {
  rule: BlockingRule;
  /** The tables that it is about: the one at fault first. */
  tables: FilledTable[];
  /** The finding with its proof, or nothing if it cannot be proved. */
  prove(db: Connection, answer: string): Explanation | undefined;
}
