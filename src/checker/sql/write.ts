import type { Column } from "../../core/database/catalog.ts";
import {
  type Cell,
  type Connection,
  SqlError,
  attemptWrite,
} from "../../core/database/connection.ts";
import { isSubset, minus, sameSet } from "../../core/theory/sets.ts";
import type { Fact } from "../facts.ts";
import type { Holding } from "../matching/holdings.ts";
import {
  type Part,
  type Reference,
  parentsOf,
  referenceFor,
  storingColumns,
} from "../model/parts.ts";
import { columnNamed, sqlColumns, uniqueKeys } from "../tables.ts";
import { insertStatement, literalFor, nextCounter } from "./values.ts";

/** Writes facts to any design, whatever it named things and whichever keys it chose. */
export class Writer {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  /** A condition for the part's rows that agree with `fact` on `attributes`. */
  where(part: Part, fact: Fact, attributes: readonly string[]): string {
    // A row that stands for a dropped id can only be found by its other values.
    const isRowId = (name: string): boolean => part.holdings.get(name)?.field.columns.length === 0;
    const wanted = attributes.some(isRowId)
      ? part.attributes.filter((it) => fact.has(it))
      : attributes;
    const own = wanted.flatMap((name) =>
      literalsOf(part.holdings.get(name), fact.get(name) ?? null).map(
        ([column, value]) => `${column.sql} ${value === "null" ? "is" : "="} ${value}`,
      ),
    );
    const through = part.references.flatMap((reference) => {
      const meant = wanted.filter((name) => referenceFor(part, name) === reference);
      if (meant.length === 0) return [];
      const { here, hereColumns, thereColumns } = reference.step;
      const left = sqlColumns(here, hereColumns);
      const subject = hereColumns.length > 1 ? `(${left})` : left;
      const found = `${subject} in (${this.#lookUp(reference, thereColumns, fact, meant)})`;
      const isNull = meant.every((name) => (fact.get(name) ?? null) === null);
      return [isNull ? `(${subject} is null or ${found})` : found];
    });
    return [...own, ...through].join(" and ") || "true";
  }

  count(part: Part, fact: Fact, attributes: readonly string[]): number {
    const sql = `select count(*) from ${part.table.sql} where ${this.where(part, fact, attributes)}`;
    return Number(this.#db.query(sql).rows[0]?.[0]);
  }

  /** An INSERT of what `fact` says about the part. Attributes that it lacks are left out. */
  insert(part: Part, fact: Fact): string {
    const values = this.#values(part, fact, part.attributes);
    const spokenFor = [
      ...storingColumns(part),
      ...part.references.flatMap(({ step }) => (step.backwards ? [] : step.hereColumns)),
    ];
    for (const column of part.table.columns) {
      const filler = spokenFor.includes(column.name) ? undefined : this.#filler(part, column);
      if (filler) values.set(column, filler);
    }
    const inOrder = part.table.columns.flatMap((column) => {
      const value = values.get(column);
      return value === undefined ? [] : [[column, value] as const];
    });
    return insertStatement(part.table, new Map(inOrder));
  }

  /** The SET list that gives `attributes` the values in `fact`. */
  assignments(part: Part, fact: Fact, attributes: readonly string[]): string {
    return [...this.#values(part, fact, attributes)]
      .map(([column, value]) => `${column.sql} = ${value}`)
      .join(", ");
  }

  /**
   * The INSERTs for the rows of `fact` that these parts, and those they reference, still lack.
   * Each is made only when it is asked for, so run one before taking the next.
   */
  *missingRows(parts: Part[], fact: Fact, seen = new Set<Part>()): Generator<string> {
    for (const part of parts) {
      if (seen.has(part)) continue;
      seen.add(part);
      const known = part.attributes.filter((name) => fact.has(name));
      const key = part.keys.find((it) => it.every((name) => (fact.get(name) ?? null) !== null));
      if (!key) continue;
      yield* this.missingRows(parentsOf(part), fact, seen);
      if (!isOptional(part, fact, key) && !this.#has(part, fact, known))
        yield this.insert(part, fact);
    }
  }

  /** A value that the column's type cannot even read is in no row. The INSERT will say why. */
  #has(part: Part, fact: Fact, known: string[]): boolean {
    const sql = `select from ${part.table.sql} where ${this.where(part, fact, known)} limit 1`;
    const found = attemptWrite(this.#db, sql);
    return !(found instanceof SqlError) && found.rows.length > 0;
  }

  #values(part: Part, fact: Fact, attributes: readonly string[]): Map<Column, string> {
    const values = new Map<Column, string>();
    for (const name of attributes.filter((it) => fact.has(it))) {
      for (const [column, value] of literalsOf(part.holdings.get(name), fact.get(name) ?? null)) {
        if (column.filledBy !== "expression") values.set(column, value);
      }
    }
    for (const reference of part.references) {
      const { step, standsFor } = reference;
      const key = standsFor.length > 0 ? standsFor : (reference.part.keys[0] ?? []);
      const isWanted =
        key.some((name) => attributes.includes(name)) || sameSet(attributes, part.attributes);
      if (step.backwards || !isWanted || !isSubset(key, [...fact.keys()])) continue;
      for (const name of minus(step.hereColumns, storingColumns(part))) {
        const column = step.thereColumns[step.hereColumns.indexOf(name)] ?? "";
        const found = this.#lookUp(reference, [column], fact, key);
        values.set(columnNamed(part.table, name), `(${found} limit 1)`);
      }
    }
    return values;
  }

  #lookUp({ part }: Reference, columns: string[], fact: Fact, by: readonly string[]): string {
    const { table } = part;
    return `select ${sqlColumns(table, columns)} from ${table.sql} where ${this.where(part, fact, by)}`;
  }

  /** A value for a column of the learner's own, when its default will not do. */
  #filler({ table }: Part, column: Column): string | undefined {
    if (column.filledBy === "sequence") return nextCounter(this.#db, table, column);
    const isKey = uniqueKeys(table).some((key) => key.includes(column.name));
    const isLink = table.foreignKeys.some((key) => key.columns.includes(column.name));
    if (column.filledBy === "expression" || (column.filledBy && (!isKey || column.kind === "uuid")))
      return undefined;
    if (!column.notNull) return undefined;
    const isFresh = isKey && !isLink;
    if (isFresh && column.kind === "integer") return nextCounter(this.#db, table, column);
    if (isFresh && column.kind === "uuid") return "gen_random_uuid()";
    if (column.filledBy) return undefined;
    const value = isFresh && column.kind === "text" ? `max(${column.sql}) || '2'` : column.sql;
    return `(select ${value} from ${table.sql} limit 1)`;
  }
}

/** A table of optional values, such as guests' phones, has no row for a thing that has none. */
function isOptional(part: Part, fact: Fact, key: string[]): boolean {
  const details = minus(part.attributes, key);
  const isExtension = parentsOf(part).some(({ keys }) => keys.some((it) => sameSet(it, key)));
  return (
    isExtension && details.length > 0 && details.every((name) => (fact.get(name) ?? null) === null)
  );
}

/** A value of an attribute, as SQL for each column that stores it. */
export function literalsOf(holding: Holding | undefined, value: Cell): [Column, string][] {
  if (!holding) return [];
  const { field, attribute, conversion } = holding;
  const cells = value === null ? [] : conversion.write(value);
  return field.columns.map((column, at) => {
    const cell = cells[at] ?? null;
    // An id that the answer has replaced with a UUID.
    const isForeignId =
      column.kind === "uuid" && attribute.kind === "integer" && cell === value && cell !== null;
    return [column, isForeignId ? `md5('${Number(cell)}')::uuid` : literalFor(column, cell)];
  });
}

/** Sends statements inside a transaction, until Postgres refuses one. */
export function sendAll(
  db: Connection,
  statements: Iterable<string>,
): { sql: string; refusal?: SqlError } {
  const sent: string[] = [];
  for (const statement of statements) {
    sent.push(`${statement};`);
    const outcome = attemptWrite(db, statement);
    if (outcome instanceof SqlError) return { sql: sent.join("\n"), refusal: outcome };
  }
  return { sql: sent.join("\n") };
}
