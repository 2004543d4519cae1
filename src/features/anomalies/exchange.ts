import { type Connection, SqlError, attemptWrite } from "../../core/database/connection.ts";

/** A statement, and what Postgres said to it. */
export interface Exchange {
  sql: string;
  reply: string;
  /** The SQLSTATE, if it was refused. */
  refusal?: string;
}

/** Runs a write inside an open transaction. */
export function send(db: Connection, sql: string): Exchange {
  const outcome = attemptWrite(db, sql);
  return outcome instanceof SqlError
    ? { sql: `${sql};`, reply: outcome.message, refusal: outcome.fields.code }
    : { sql: `${sql};`, reply: outcome.command };
}

export const NOT_NULL_VIOLATION = "23502";
