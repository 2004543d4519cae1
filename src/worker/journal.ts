import type { Connection, TransactionState } from "../core/database/connection.ts";
import { harmlessly } from "./report.ts";

/** Statements that often only read. Whether one did is found by looking at the database. */
const MAY_ONLY_READ = /^(\(|(select|with|values|table|explain|copy|execute|do|call)\b)/i;

/** Changes to the session, which leave no trace in the database. */
const MAY_CHANGE_SESSION = /\b(set_config|setseed)\b|^do\b[^]*\b(set|prepare)\b/i;

/** A statement that puts every used sequence where it now stands, or NULL. */
const SEQUENCES = `select 'select ' || pg_catalog.string_agg(
    pg_catalog.format('pg_catalog.setval(%L, %s)',
      pg_catalog.format('%I.%I', schemaname, sequencename), last_value),
    ', ' order by schemaname, sequencename)
  from pg_catalog.pg_sequences where last_value is not null and schemaname !~ '^pg_temp'`;

/** Outside a transaction, only a write uses up a transaction id. */
const WRITES_COMMITTED = "select pg_catalog.pg_current_snapshot()::text";

const WRITES_IN_TRANSACTION = `select pg_catalog.sum(
    pg_catalog.pg_stat_get_xact_tuples_inserted(oid) + pg_catalog.pg_stat_get_xact_tuples_updated(oid)
    + pg_catalog.pg_stat_get_xact_tuples_deleted(oid))
  from pg_catalog.pg_class`;

/** Watches statements run, and returns those that would make the same database again. */
export class Journal {
  readonly #db: Connection;
  #transactionBefore: TransactionState = "idle";
  #fingerprintBefore?: string;
  /** A statement failed, and may have used up ids, which no rollback gives back. */
  #sequencesInDoubt = false;
  /** The last entry, if it set the sequences, so that a row of typos adds only one. */
  #lastSequences?: string;

  constructor(db: Connection) {
    this.#db = db;
  }

  before(sql: string): void {
    this.#transactionBefore = this.#db.transaction;
    const mayOnlyRead = MAY_ONLY_READ.test(sql) && !MAY_CHANGE_SESSION.test(sql);
    this.#fingerprintBefore = mayOnlyRead ? this.#fingerprint() : undefined;
  }

  succeeded(sql: string): string[] {
    if (/^show\b/i.test(sql)) return [];
    if (this.#fingerprintBefore && this.#fingerprintBefore === this.#fingerprint()) return [];
    this.#lastSequences = undefined;
    // The failure is not replayed, so the COMMIT that Postgres took for a ROLLBACK would commit.
    const refused = this.#transactionBefore === "failed" && !/^(rollback|abort)\b/i.test(sql);
    const rollback = this.#db.transaction === "idle" ? "rollback" : "rollback and chain";
    return [refused ? rollback : sql, ...this.#settleSequences()];
  }

  failed(): string[] {
    this.#sequencesInDoubt = true;
    // A COMMIT that a deferred constraint refuses ends its transaction.
    const ended = this.#transactionBefore !== "idle" && this.#db.transaction === "idle";
    return [...(ended ? ["rollback"] : []), ...this.#settleSequences()];
  }

  #settleSequences(): string[] {
    if (!this.#sequencesInDoubt || this.#db.transaction === "failed") return [];
    this.#sequencesInDoubt = false;
    const sql = this.#read(SEQUENCES);
    if (!sql || sql === this.#lastSequences) return [];
    this.#lastSequences = sql;
    return [sql];
  }

  /** Differs after any write. Absent when it cannot be read. */
  #fingerprint(): string | undefined {
    const writes = this.#db.transaction === "idle" ? WRITES_COMMITTED : WRITES_IN_TRANSACTION;
    return this.#read(`select pg_catalog.concat((${writes}), (${SEQUENCES}))`);
  }

  #read(sql: string): string | undefined {
    return harmlessly(this.#db, () => this.#db.query(sql).rows[0]?.[0]) ?? undefined;
  }
}
