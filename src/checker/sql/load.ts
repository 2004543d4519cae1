import type { Column } from "../../core/database/catalog.ts";
import { isSubset, minus } from "../../core/theory/sets.ts";
import type { Fact } from "../facts.ts";
import { declaredLinks } from "../matching/links.ts";
import { eventsIn } from "../model/events.ts";
import { type Model, isExplained } from "../model/model.ts";
import { type Part, type Reference, columnsFor, declaredKeys } from "../model/parts.ts";
import { locateRows } from "../model/stated.ts";
import { type FilledTable, cellOf, columnNamed, rowKey, uniqueKeys } from "../tables.ts";
import { insertRows, literalFor, placeholderFor } from "./values.ts";
import { literalsOf } from "./write.ts";

/** A row to insert: SQL for each column's value. */
type NewRow = Map<Column, string>;

/** The SQL that puts the facts into a design's empty tables, as the reading says that they go: at `most` so many for each part. */
export function loadingSql(model: Model, tables: FilledTable[], most = Infinity): string {
  const loader = new Loader(model);
  for (const { part, missing } of model.compared) {
    if (tables.includes(part.table))
      for (const fact of missing.slice(0, most)) loader.add(part, fact);
  }
  const ordered = parentsFirst([...loader.rows.keys()]);
  const inserts = (ordered ?? [...loader.rows.keys()]).map((it) =>
    insertRows(it, loader.rows.get(it) ?? []),
  );
  if (ordered) return inserts.map((sql) => `${sql};`).join("\n");
  // Foreign keys are checked at the end of a statement, so one statement can fill a cycle.
  return `with ${inserts.map((sql, at) => `t${at + 1} as (${sql})`).join(",\n")}\nselect 1;`;
}

function parentsFirst(tables: FilledTable[]): FilledTable[] | undefined {
  const ordered: FilledTable[] = [];
  while (ordered.length < tables.length) {
    const left = minus(tables, ordered);
    const isReady = (table: FilledTable): boolean =>
      table.foreignKeys.every(
        ({ target }) => target === table.id || left.every(({ id }) => id !== target),
      );
    if (!left.some(isReady)) return undefined;
    ordered.push(...left.filter(isReady));
  }
  return ordered;
}

class Loader {
  readonly rows = new Map<FilledTable, NewRow[]>();
  readonly #model: Model;
  /** By table and key, so that one person in two roles is one row. */
  readonly #known = new Map<string, { row: NewRow; parts: Set<Part> }>();
  readonly #counters = new Map<string, number>();
  readonly #existing = new Map<Part, (fact: number) => number | undefined>();
  readonly #ownColumns = new Map<FilledTable, Column[]>();

  constructor(model: Model) {
    this.#model = model;
  }

  /** The part's row for a fact, with all the rows that it references. */
  add(part: Part, at: number): NewRow | undefined {
    const { table } = part;
    const fact = this.#model.facts.rows[at] ?? new Map();
    if (part.attributes.every((name) => (fact.get(name) ?? null) === null)) return undefined;
    if (table.rows.length > 0) return this.#existingRow(part, at);
    const key = part.keys[0] ?? [];
    const keyColumns = columnsFor(part, key);
    const isKeyed = ({ step }: Reference): boolean => isSubset(step.hereColumns, keyColumns);
    const references = part.references.filter(({ step }) => !step.backwards);
    const cells = this.#cellsOf(
      part,
      fact,
      at,
      references.filter((it) => isKeyed(it) && it.standsFor.length > 0),
    );
    const identity = rowKey([
      table.name,
      ...keyColumns.toSorted().map((it) => cells.get(columnNamed(table, it)) ?? null),
    ]);
    const known = this.#known.get(identity) ?? {
      row: this.#newRow(table, cells),
      parts: new Set(),
    };
    this.#known.set(identity, known);
    if (known.parts.has(part)) return known.row;
    known.parts.add(part);
    for (const [column, value] of this.#cellsOf(part, fact, at, references))
      known.row.set(column, value);
    this.#repeat(part, at, known.row);
    return known.row;
  }

  #cellsOf(part: Part, fact: Fact, at: number, references: Reference[]): NewRow {
    const cells: NewRow = new Map(
      [...part.holdings].flatMap(([name, it]) =>
        fact.has(name) ? literalsOf(it, fact.get(name) ?? null) : [],
      ),
    );
    for (const { step, part: target } of references) {
      const there = this.add(target, at);
      for (const [index, name] of step.hereColumns.entries()) {
        const value = there?.get(columnNamed(step.there, step.thereColumns[index] ?? ""));
        if (value !== undefined) cells.set(columnNamed(part.table, name), value);
      }
    }
    return cells;
  }

  #existingRow(part: Part, fact: number): NewRow | undefined {
    const { table } = part;
    if (!this.#existing.has(part)) {
      const { groups, ofRow } = locateRows(part, part.keys[0] ?? [], this.#model.facts);
      const rows = new Map([...ofRow].map((group, row) => [group, row]));
      this.#existing.set(part, (at) => rows.get(groups.ofFact[at] ?? 0));
    }
    const row = table.rows[this.#existing.get(part)?.(fact) ?? -1];
    return (
      row && new Map(table.columns.map((it) => [it, literalFor(it, cellOf(table, row, it.name))]))
    );
  }

  /** Starts a row, with values for the ids and for the learner's own columns that need one. */
  #newRow(table: FilledTable, cells: NewRow): NewRow {
    const row = new Map(cells);
    const rows = this.rows.get(table) ?? [];
    this.rows.set(table, rows);
    rows.push(row);
    for (const column of this.#ownColumnsOf(table)) {
      const link = declaredLinks(this.#model.tables).find(
        (it) => it.from === table && it.columns.join() === column.name,
      );
      if (link && link.to !== table) {
        row.set(
          column,
          this.#anyRow(link.to).get(columnNamed(link.to, link.targetColumns.join())) ?? "null",
        );
        continue;
      }
      // A position starts again for each parent.
      const [key = []] = uniqueKeys(table).filter((it) => it.includes(column.name));
      const scope = rowKey([
        table.name,
        column.name,
        ...minus(key, [column.name]).map((it) => cells.get(columnNamed(table, it)) ?? null),
      ]);
      const number = (this.#counters.get(scope) ?? 0) + 1;
      this.#counters.set(scope, number);
      row.set(column, placeholderFor(column, key.length > 0 ? number : 1));
    }
    return row;
  }

  #anyRow(table: FilledTable): NewRow {
    const [first] = table.rows;
    if (first)
      return new Map(
        table.columns.map((it) => [it, literalFor(it, cellOf(table, first, it.name))]),
      );
    return this.rows.get(table)?.[0] ?? this.#newRow(table, new Map());
  }

  #ownColumnsOf(table: FilledTable): Column[] {
    const known = this.#ownColumns.get(table);
    if (known) return known;
    const { parts, tables } = this.#model;
    const written = parts
      .filter((part) => part.table === table)
      .flatMap((part) => [
        ...columnsFor(part, part.attributes),
        ...part.references.flatMap(({ step }) => (step.backwards ? [] : step.hereColumns)),
      ]);
    const isTarget = ({ name }: Column): boolean =>
      isExplained(this.#model, table, name) ||
      declaredLinks(tables).some((it) => it.to === table && it.targetColumns.includes(name));
    const found = table.columns.filter(
      (it) =>
        !written.includes(it.name) &&
        it.filledBy !== "expression" &&
        (isTarget(it) || (it.notNull && !it.filledBy)),
    );
    this.#ownColumns.set(table, found);
    return found;
  }

  /** An event that happened several times goes in as a count, if a key allows it only one row. */
  #repeat(part: Part, at: number, row: NewRow): void {
    const subject = eventsIn(part, this.#model.facts);
    const times = subject?.counts[at - subject.start] ?? 1;
    if (times === 1) return;
    const own = part.table.columns.filter(
      ({ name }) => !columnsFor(part, part.attributes).includes(name),
    );
    const counter = own.find(
      (it) => it.kind === "integer" && !uniqueKeys(part.table).flat().includes(it.name),
    );
    if (declaredKeys(part).length > 0 && counter) return void row.set(counter, String(times));
    for (let more = 1; more < times; more += 1) this.#newRow(part.table, row);
  }
}
