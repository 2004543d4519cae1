/** A value in Postgres's own text form, or NULL. */
export type Cell = string | null;

/** Rows as arrays, since two columns may share a name. */
export interface Grid {
  columns: string[];
  rows: Cell[][];
}

export interface Result extends Grid {
  /** Postgres's command tag, such as "INSERT 0 3". */
  command: string;
  /** The type OID of each column. */
  types: number[];
  /** How many rows Postgres returned, which may be more than were kept. */
  rowCount: number;
  /** Each with its DETAIL and HINT, on lines of their own. */
  notices: string[];
}

export interface ErrorFields {
  /** The SQLSTATE. */
  code: string;
  message: string;
  detail?: string;
  hint?: string;
  /** Counted from 1, in code points of the statement. */
  position?: number;
  /** Postgres's CONTEXT: the function, or the line of COPY's input, that it was at. */
  context?: string;
  /** What the statement raised before it failed. */
  notices?: string[];
  table?: string;
  column?: string;
  constraint?: string;
}

/** The parts of a message that are present, each after its label, as in "DETAIL: …". */
export function labeled(parts: Record<string, string | undefined>): string[] {
  return Object.entries(parts).flatMap(([label, text]) => (text ? `${label}: ${text}` : []));
}

/** Postgres refused a statement, and is still well. */
export class SqlError extends Error {
  readonly fields: ErrorFields;

  constructor(fields: ErrorFields) {
    super(fields.message);
    this.fields = fields;
  }
}

/** Postgres stopped answering, and must be started again. */
export class DatabaseCrash extends Error {}

export interface Caps {
  rows: number;
  cellLength: number;
}

export type TransactionState = "idle" | "open" | "failed";

/** The one interface to Postgres. It is synchronous, so it belongs in a worker. */
export interface Connection {
  /**
   * Returns the result of the last statement in `sql`. `input` is what COPY ... FROM STDIN reads.
   * Throws `SqlError` or `DatabaseCrash`.
   */
  query(sql: string, caps?: Caps, input?: string): Result;
  readonly transaction: TransactionState;
  /** Goes back to an empty database, whatever was done to this one. */
  reset(): Promise<void>;
}

/** Runs `sql`, and returns Postgres's refusal in place of throwing it. */
export function attempt(db: Connection, sql: string): Result | SqlError {
  try {
    return db.query(sql);
  } catch (error) {
    if (error instanceof SqlError) return error;
    throw error;
  }
}

/** Does `work` in a transaction that is always rolled back, or under a savepoint if one is open. */
export function rolledBack<T>(db: Connection, work: () => T): T {
  const isNested = db.transaction === "open";
  db.query(isNested ? "savepoint nflab_trial" : "begin");
  try {
    return work();
  } finally {
    db.query(isNested ? "rollback to nflab_trial; release nflab_trial" : "rollback");
  }
}

/**
 * Tries a write inside a transaction, with no constraint left deferred. If Postgres refuses it,
 * the transaction goes on as it was.
 */
export function attemptWrite(db: Connection, sql: string): Result | SqlError {
  db.query("savepoint nflab_write");
  let outcome = attempt(db, sql);
  if (!(outcome instanceof SqlError)) {
    const deferred = attempt(db, "set constraints all immediate");
    if (deferred instanceof SqlError) outcome = deferred;
  }
  if (outcome instanceof SqlError) db.query("rollback to nflab_write");
  return outcome;
}
