import { type Table, readCatalog } from "../core/database/catalog.ts";
import type { Cell, Connection } from "../core/database/connection.ts";
import { isSubset, minus, sameSet } from "../core/theory/sets.ts";
import { type FilledTable, fill, rowKey } from "./tables.ts";

export interface Schema {
  /** The tables that are judged. */
  design: FilledTable[];
  /** The setup tables, and backups of them, that are no part of it. */
  untouched: FilledTable[];
  /** Those of them that go by a new name, each with the setup table that it repeats. */
  backups: Backup[];
  /** Views and temporary tables. */
  others: Table[];
}

export interface Backup {
  table: FilledTable;
  original: FilledTable;
}

export function readSchema(db: Connection, setupTables: FilledTable[]): Schema {
  const catalog = readCatalog(db);
  const tables = catalog.filter((table) => table.kind === "table").map((table) => fill(db, table));
  const copies = tables.flatMap((table) => {
    const original = setupTables.find((setup) => isPlainCopy(table, setup));
    return original ? [{ table, original }] : [];
  });
  const own = tables.filter((table) => !copies.some((copy) => copy.table === table));
  const design = withReferenced(own, tables);
  return {
    design,
    untouched: minus(tables, design),
    backups: copies.filter(
      ({ table }) =>
        !design.includes(table) && setupTables.every(({ name }) => name !== table.name),
    ),
    others: catalog.filter((table) => table.kind !== "table"),
  };
}

/** True of the setup table itself, too, under any name. */
function isPlainCopy(table: FilledTable, setup: FilledTable): boolean {
  const own = table.columns.map(({ name }) => name);
  const original = setup.columns.map(({ name }) => name);
  const order = sameSet(own, original) ? original : own;
  return (
    own.length === original.length &&
    isSubset(constraints(table, order), constraints(setup, original)) &&
    hasSameRows(table, order, setup)
  );
}

/** `order` lists the table's columns to match the setup table's. Repeats and order do not count. */
function hasSameRows(table: FilledTable, order: string[], setup: FilledTable): boolean {
  const places = order.map((name) => table.columns.findIndex((it) => it.name === name));
  const matches = (row: Cell[], original?: Cell[]): boolean =>
    places.every((place, at) => row[place] === original?.[at]);
  const { rows } = table;
  if (rows.length === setup.rows.length && rows.every((row, at) => matches(row, setup.rows[at])))
    return true;
  const [first] = rows;
  if (!first || !setup.rows.some((it) => matches(first, it))) return false;
  const own = new Set(rows.map((row) => rowKey(places.map((place) => row[place] ?? null))));
  const original = new Set(setup.rows.map(rowKey));
  return own.size === original.size && [...own].every((it) => original.has(it));
}

/** Keys and foreign keys, by the places of their columns in `order`. */
function constraints(table: Table, order: string[]): string[] {
  const places = (names: string[]): number[] => names.map((name) => order.indexOf(name));
  return [
    ...table.indexes.filter((it) => it.unique).map((it) => `key ${places(it.columns)}`),
    ...table.foreignKeys.map((it) => `reference ${places(it.columns)} ${it.target}`),
  ];
}

/** The tables in `start`, and those that their foreign keys lead to. */
export function withReferenced(start: FilledTable[], all: FilledTable[]): FilledTable[] {
  const reached = new Set(start);
  for (const { foreignKeys } of reached) {
    for (const to of all) if (foreignKeys.some((key) => key.target === to.id)) reached.add(to);
  }
  return [...reached].sort((a, b) => a.id - b.id);
}
