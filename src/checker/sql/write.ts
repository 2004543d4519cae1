import type { Column } from "../../core/database/catalog.ts";
import type { Connection } from "../../core/database/connection.ts";
import { isSubset, sameSet } from "../../core/theory/sets.ts";
import { type Fact, type Facts, attributeNamed } from "../facts.ts";
import { type Part, type Reference, carrierOf, lensOf } from "../parts.ts";
import { columnNamed, sqlColumns, uniqueKeys } from "../tables.ts";
import { insertStatement, literalFor, nextCounter } from "./values.ts";

/** Writes facts to any design, whatever it named things and whichever keys it chose. */
export class Writer {
  readonly #db: Connection;
  readonly #facts: Facts;

  constructor(db: Connection, facts: Facts) {
    this.#db = db;
    this.#facts = facts;
  }

  /** A condition for the part's rows that agree with `fact` on `attributes`. */
  where(part: Part, fact: Fact, attributes: readonly string[]): string {
    const own = attributes.flatMap((name) => {
      const column = part.columns.get(name);
      if (column === undefined) return [];
      const value = this.#literal(part, name, fact);
      return [`${columnNamed(part.table, column).sql} ${value === "null" ? "is" : "="} ${value}`];
    });
    const through = part.references.flatMap((reference) => {
      const carried = attributes.filter((name) => carrierOf(part, name) === reference);
      if (carried.length === 0) return [];
      const { here, hereColumns, thereColumns } = reference.step;
      const left = sqlColumns(here, hereColumns);
      const found = this.#lookUp(reference, thereColumns, fact, carried);
      return [`${hereColumns.length > 1 ? `(${left})` : left} in (${found})`];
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
      ...part.columns.values(),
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
      if (this.count(part, fact, known) === 0) yield this.insert(part, fact);
    }
  }

  #values(part: Part, fact: Fact, attributes: readonly string[]): Map<Column, string> {
    const values = new Map<Column, string>();
    for (const [name, stored] of part.columns) {
      const column = columnNamed(part.table, stored);
      if (!attributes.includes(name) || !fact.has(name) || column.filledBy === "expression")
        continue;
      values.set(column, this.#literal(part, name, fact));
    }
    for (const reference of part.references) {
      const { step, carries } = reference;
      const key = carries.length > 0 ? carries : (reference.part.keys[0] ?? []);
      const isWanted =
        key.some((name) => attributes.includes(name)) || sameSet(attributes, part.attributes);
      if (step.backwards || !isWanted || !isSubset(key, [...fact.keys()])) continue;
      for (const [at, name] of step.hereColumns.entries()) {
        const column = columnNamed(part.table, name);
        const found = this.#lookUp(reference, step.thereColumns.slice(at, at + 1), fact, key);
        const isStored = [...part.columns.values()].includes(name);
        if (!isStored) values.set(column, `(${found} limit 1)`);
      }
    }
    return values;
  }

  #lookUp({ part }: Reference, columns: string[], fact: Fact, by: readonly string[]): string {
    const { table } = part;
    return `select ${sqlColumns(table, columns)} from ${table.sql} where ${this.where(part, fact, by)}`;
  }

  #literal(part: Part, name: string, fact: Fact): string {
    const value = fact.get(name) ?? null;
    const column = columnNamed(part.table, part.columns.get(name) ?? "");
    const lens = lensOf(part.table, column.name, attributeNamed(this.#facts, name));
    return literalFor(column, value === null ? null : lens.write(value));
  }

  /** A value for a column of the learner's own, when its default will not do. */
  #filler({ table }: Part, column: Column): string | undefined {
    if (column.filledBy === "sequence") return nextCounter(this.#db, table, column);
    const isKey = uniqueKeys(table).some((key) => key.includes(column.name));
    if (column.filledBy || !(column.notNull || isKey)) return undefined;
    if (isKey && column.kind === "integer") return nextCounter(this.#db, table, column);
    if (isKey && column.kind === "uuid") return "gen_random_uuid()";
    const value = isKey && column.kind === "text" ? `max(${column.sql}) || '2'` : column.sql;
    return `(select ${value} from ${table.sql} limit 1)`;
  }
}

/** The parts whose rows must exist before a row of this one can. */
export function parentsOf(part: Part): Part[] {
  return part.references.filter(({ step }) => !step.backwards).map((it) => it.part);
}
