import type { Table } from "../database/catalog.ts";
import { splitStatements } from "../database/statements.ts";
import { type Definition, readDefinition } from "./definitions.ts";
import { nameOf } from "./names.ts";
import { findAll, part, type Span } from "./span.ts";

export interface KnownTable {
  name: string;
  columns: string[];
  /** The tables that its foreign keys refer to. */
  parents?: string[];
}

export function knownTables(catalog: readonly Table[]): KnownTable[] {
  const names = new Map(catalog.map(({ id, name }) => [id, name]));
  return catalog.map(({ name, columns, foreignKeys }) => ({
    name,
    columns: columns.map((it) => it.name),
    parents: foreignKeys.flatMap(({ target }) => names.get(target) ?? []),
  }));
}

/** What is known about a script as a whole. */
export interface Scope {
  statements: Span[];
  definitions: Definition[];
  /** What existed when the script failed. */
  tables: KnownTable[];
  /** These three also hold what the script goes on to make. */
  tableNames: ReadonlySet<string>;
  columnNames: ReadonlySet<string>;
  /** Types, functions, schemas and aliases: the learner's own, whatever they resemble. */
  otherNames: ReadonlySet<string>;
}

export function readScope(script: Span, tables: KnownTable[]): Scope {
  const statements = splitStatements(script.text).map(({ start, end }) => part(script, start, end));
  const definitions = statements.flatMap((statement) => readDefinition(statement) ?? []);
  const declared = findAll(
    script,
    /\b(?:create (?:or replace )?(?:type|domain|function|schema)(?: if not exists)?|as(?= ")|rename (?:(?:column )?NAME )?to) (TABLE)/,
  );
  return {
    statements,
    definitions,
    tables,
    tableNames: new Set([
      ...tables.map(({ name }) => name),
      ...definitions.map(({ name }) => nameOf(name.text)),
    ]),
    columnNames: new Set([
      ...tables.flatMap(({ columns }) => columns),
      ...definitions.flatMap(({ columns }) => columns.map(({ name }) => nameOf(name.text))),
    ]),
    otherNames: new Set(declared.map((match) => nameOf(match.group(1).text))),
  };
}

/** The existing tables that a statement names. */
export function tablesIn(statement: Span, { tables }: Scope): KnownTable[] {
  const named = new Set(findAll(statement, /(?<!\bas )NAME/).map(({ text }) => nameOf(text)));
  return tables.filter(({ name }) => named.has(name.slice(name.lastIndexOf(".") + 1)));
}
