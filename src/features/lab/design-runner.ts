import { type Connection, type Result, SqlError } from "../../core/database/connection.ts";
import { runScript } from "../../core/database/script.ts";
import { isQuery, splitStatements } from "../../core/database/statements.ts";
import { explainError } from "../../core/sql-hints/explain.ts";
import type { KnownTable } from "../../core/sql-hints/scope.ts";
import type { Design, DesignResult, LabFailure, LabInput, Part } from "./lab.ts";

/** A design's SQL cannot be measured. */
export class Unmeasurable extends Error {
  readonly failure: LabFailure;

  constructor(failure: LabFailure) {
    super(failure.error.message);
    this.failure = failure;
  }
}

const TRANSACTION_CONTROL =
  /^(begin|start|commit|end|rollback|abort|savepoint|release|prepare\s+transaction)\b/i;

/** One design, in a schema of its own, so that all can use the same table names. */
export class DesignRunner {
  readonly db: Connection;
  readonly design: Design;
  readonly #at: number;
  readonly #input: LabInput;
  readonly #schema: string;

  constructor(db: Connection, input: LabInput, design: Design, at: number) {
    this.db = db;
    this.design = design;
    this.#at = at;
    this.#input = input;
    this.#schema = `design_${at + 1}`;
  }

  sql(part: Part | "generate", n = 1): string {
    const template = part === "generate" ? this.#input.generate : this.design.sql[part];
    return template.replaceAll("{{rows}}", `${this.#input.rows}`).replaceAll("{{n}}", `${n}`);
  }

  has(part: Part): boolean {
    return splitStatements(this.sql(part)).length > 0;
  }

  refuse(part: LabFailure["part"], message: string): never {
    throw new Unmeasurable({ design: this.#at, part, error: { code: "0A000", message } });
  }

  /** Refuses what would spoil the measuring, before any time is spent on building. */
  validate(part: Part): void {
    const statements = splitStatements(this.sql(part));
    if (statements.some(({ sql }) => TRANSACTION_CONTROL.test(sql))) {
      this.refuse(part, "the lab begins and ends the transactions, so take that statement out");
    }
    if (part === "read" && (statements.length !== 1 || !statements.every(isQuery))) {
      this.refuse(part, "a read must be exactly one query");
    }
    if (part === "write" && statements.length === 0) this.refuse(part, "the write is empty");
  }

  create(): void {
    this.db.query(`create schema ${this.#schema}`);
    this.enter();
    this.script("generate");
    this.db.query(`analyze ${this.#tables()}`);
  }

  build(): void {
    this.enter();
    this.script("build");
    this.script("indexes");
    this.db.query(`vacuum (analyze) ${this.#tables()}`);
    // Lets go of the write-ahead log, which is held in memory.
    this.db.query("checkpoint");
  }

  enter(): void {
    this.db.query(`set search_path = ${this.#schema}`);
  }

  /** Runs a part as a learner's script is run, and explains its error. */
  script(part: Part | "generate", n = 1): void {
    const script = this.sql(part, n);
    const { failure } = runScript(this.db, script);
    if (!failure) return;
    if (this.db.transaction !== "idle") this.db.query("rollback");
    const hint = explainError(this.db, { script, failure, tables: this.#columns() });
    throw new Unmeasurable({ design: this.#at, part, error: failure, hint });
  }

  /** Sends SQL with as little as possible round it, and blames `part` for an error. */
  send(part: Part, sql: string, rows = 0): Result {
    try {
      return this.db.query(sql, { rows, cellLength: Infinity });
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      throw new Unmeasurable({ design: this.#at, part, error: error.fields });
    }
  }

  /** Does `work` in a transaction that is rolled back, and clears away the dead rows of a write. */
  trial<T>(mode: "read" | "write", work: () => T): T {
    this.enter();
    this.db.query(mode === "read" ? "begin read only" : "begin; set constraints all immediate");
    const result = work();
    this.db.query("rollback");
    if (mode === "write") this.db.query(`vacuum (index_cleanup on) ${this.#tables()}`);
    return result;
  }

  bytes(): DesignResult["bytes"] {
    const total = (size: string): number => Number(this.#over(`sum(${size}(oid))`, "r", "m"));
    return { tables: total("pg_table_size"), indexes: total("pg_indexes_size") };
  }

  /** Counts the pages that `work` touches. It needs an open transaction. */
  pages(work: () => void): number {
    const fetched = (): number =>
      Number(this.#over("sum(pg_stat_get_xact_blocks_fetched(oid))", "r", "m", "i"));
    const before = fetched();
    work();
    return fetched() - before;
  }

  #tables(): string {
    return this.#over("string_agg(oid::regclass::text, ', ')", "r", "m");
  }

  #over(aggregate: string, ...kinds: string[]): string {
    const { rows } = this.db.query(`select ${aggregate} from pg_class
      where relnamespace = to_regnamespace('${this.#schema}') and relkind = any ('{${kinds}}')`);
    return rows[0]?.[0] ?? "";
  }

  #columns(): KnownTable[] {
    const { rows } = this.db.query(`select relname, json_agg(attname order by attnum)
      from pg_class c join pg_attribute on attrelid = c.oid
      where relnamespace = to_regnamespace('${this.#schema}') and relkind in ('r', 'm', 'v')
        and attnum > 0 and not attisdropped
      group by relname`);
    return rows.map(([name, columns]) => ({
      name: name ?? "",
      columns: JSON.parse(columns ?? "[]") as string[],
    }));
  }
}
