import { quoteLiteral } from "../../../core/database/quote.ts";
import { tablesSql } from "../table-sql.ts";
import type { Migration } from "./plan.ts";

const ROWS_PER_INSERT = 500;

/** Statements that make the original table and fill it. */
export function loadStatements({ columns, sheet }: Migration): string[] {
  const definitions = columns.map(({ name, type }) => `  ${name} ${type}`);
  const statements = [`create table ${sheet.name} (\n${definitions.join(",\n")}\n);`];
  const isBare = columns.map(({ type }) => ["integer", "bigint", "numeric"].includes(type));
  for (let start = 0; start < sheet.rows.length; start += ROWS_PER_INSERT) {
    const rows = sheet.rows
      .slice(start, start + ROWS_PER_INSERT)
      .map((row) => row.map((cell, at) => (isBare[at] && cell ? cell : quoteLiteral(cell))));
    const values = rows.map((row) => `  (${row.join(", ")})`).join(",\n");
    statements.push(`insert into ${sheet.name} values\n${values};`);
  }
  return statements;
}

/** Makes the new tables, with their keys and foreign keys, and fills them from the original. */
export function splitSql({ columns, sheet, dependencies, tables }: Migration): string {
  const source = {
    facts: `select * from ${sheet.name}`,
    columns: sheet.columns,
    definitions: columns.map(({ name, type }) => ({ sql: name, type })),
    dependencies,
    references: [],
  };
  // The primary key is known by identity, which a trip through JSON would lose.
  const keyed = tables.map((table) => ({ ...table, primaryKey: table.keys[0] ?? [] }));
  return tablesSql(source, keyed);
}

/** The FROM clause that puts the tables back together. */
export function joinedTables({ tables }: Migration): string {
  const waiting = tables.toReversed();
  const seen = new Set<string>();
  const lines: string[] = [];
  while (waiting.length > 0) {
    const next = waiting.findIndex(({ columns }) => columns.some((it) => seen.has(it)));
    for (const { name, columns } of waiting.splice(Math.max(next, 0), 1)) {
      const shared = columns.filter((it) => seen.has(it));
      if (lines.length === 0) lines.push(`from ${name}`);
      else if (shared.length === 0) lines.push(`cross join ${name}`);
      else lines.push(`join ${name} using (${shared.join(", ")})`);
      for (const column of columns) seen.add(column);
    }
  }
  return lines.join("\n");
}

/** The whole migration, with the data, for an empty Postgres database. */
export function migrationSql(migration: Migration): string {
  const view = `create view ${migration.sheet.name}_rebuilt as\nselect ${migration.sheet.columns.join(", ")}\n${joinedTables(migration)};`;
  return `${[
    "begin;",
    "-- The original table.",
    ...loadStatements(migration),
    "-- The new tables, filled from it.",
    splitSql(migration),
    "-- The original rows, joined back together.",
    view,
    "commit;",
  ].join("\n\n")}\n`;
}
