import type { ErrorFields } from "../../database/connection.ts";
import type { Statement } from "../../database/statements.ts";

/** Where and why Postgres refused a statement. */
export interface Stop {
  /** It could not read the statement, found no meaning in it, or refused a row. */
  phase: "syntax" | "meaning" | "rows";
  error: ErrorFields;
  statement: Statement;
  /** The error's offset in the script, if Postgres gave one. */
  at?: number;
}

/** What a change did to a script that failed. */
export interface Outcome {
  /**
   * - `works`: the statement that failed now runs.
   * - `helps`: the error has gone, and the statement has another that the change did not cause.
   * - `fails`: neither.
   * - `unknown`: it could not be tried.
   */
  result: "works" | "helps" | "fails" | "unknown";
  /** How much of the script is still not reached: 0 if all of it ran. */
  left: number;
  stop?: Stop;
}
