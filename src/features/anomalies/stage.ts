import { showRows } from "../../checker/evidence/rows.ts";
import type { Fact, Facts } from "../../checker/facts.ts";
import type { RowsEvidence } from "../../checker/finding.ts";
import { type Part, columnsFor } from "../../checker/model/parts.ts";
import { Writer } from "../../checker/sql/write.ts";
import { sqlColumns } from "../../checker/tables.ts";
import type { Connection } from "../../core/database/connection.ts";
import { determines } from "../../core/theory/closure.ts";
import { intersect, isSubset } from "../../core/theory/sets.ts";
import { type Exchange, send } from "./exchange.ts";

/** How a design stood up to a scenario. */
export interface Outcome {
  holds: boolean;
  summary: string;
  exchanges: Exchange[];
  rows: RowsEvidence[];
}

/** A design in an open transaction, with a record of what is sent to it. */
export class Stage {
  readonly parts: Part[];
  readonly writer: Writer;
  readonly #db: Connection;
  readonly #facts: Facts;
  readonly #exchanges: Exchange[] = [];

  constructor(db: Connection, facts: Facts, parts: Part[]) {
    this.#db = db;
    this.#facts = facts;
    this.parts = parts;
    this.writer = new Writer(db);
  }

  send(sql: string): Exchange {
    const exchange = send(this.#db, sql);
    this.#exchanges.push(exchange);
    return exchange;
  }

  /** Sends statements until one is refused, and returns that one. */
  sendAll(statements: Iterable<string>): Exchange | undefined {
    for (const sql of statements) {
      const exchange = this.send(sql);
      if (exchange.refusal) return exchange;
    }
    return undefined;
  }

  /** The parts that say something of `to` about `from`. */
  holders(from: readonly string[], to: readonly string[]): Part[] {
    return this.parts.filter(
      ({ attributes }) => isSubset(from, attributes) && intersect(to, attributes).length > 0,
    );
  }

  /** Whether the part has one row for each value of `from`, by the rules. */
  isAbout(part: Part, from: readonly string[]): boolean {
    return determines(from, part.attributes, this.#facts.goal.dependencies);
  }

  /** The part's rows for a subject as they are now, cut down to the columns that matter. */
  show(
    part: Part,
    subject: Fact,
    { from, to }: { from: readonly string[]; to: readonly string[] },
    mark?: RowsEvidence["mark"],
  ): RowsEvidence {
    const { table } = part;
    const marked = columnsFor(part, intersect(to, part.attributes));
    const wanted = [
      ...columnsFor(part, [...(part.keys[0]?.slice(0, 1) ?? []), ...from]),
      ...marked,
    ];
    const columns = intersect(
      table.columns.map(({ name }) => name),
      wanted,
    );
    const found = this.#db.query(
      `select ${sqlColumns(table, columns)} from ${table.sql}
       where ${this.writer.where(part, subject, from)} order by 1`,
    );
    const rows = showRows(table.name, mark ?? "repeated", found, marked);
    return mark ? rows : { ...rows, markedRows: [] };
  }

  outcome(holds: boolean, summary: string, rows: RowsEvidence[] = []): Outcome {
    return { holds, summary, rows, exchanges: this.#exchanges };
  }
}
