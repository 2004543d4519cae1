import { csvFile } from "../../../core/spreadsheets/csv.ts";
import { isSubset, sameSet } from "../../../core/theory/sets.ts";
import { claimName } from "../table.ts";
import type { MigratedTable, Migration } from "./plan.ts";
import type { ColumnType } from "../../../core/spreadsheets/types.ts";

export interface ExportedFile {
  name: string;
  text: string;
}

/** One file for each table. */
export function csvFiles({ tables }: Migration): ExportedFile[] {
  return tables.map(({ name, columns, rows }) => ({
    name: `${name}.csv`,
    text: csvFile([columns, ...rows]),
  }));
}

/** Prisma and Mermaid take only ASCII names. */
function asciiNames(
  names: string[],
  fallback: string,
  taken = new Set<string>(),
): (name: string) => string {
  const plain = names.map((name) => {
    const letters = name
      .normalize("NFD")
      .replace(/\W/g, "")
      .replace(/^[\d_]+/, "");
    return claimName(letters || fallback, taken);
  });
  return (name) => plain[names.indexOf(name)] ?? name;
}

function typeOf({ columns }: Migration, name: string): ColumnType {
  return columns.find((it) => it.name === name)?.type ?? "text";
}

function isOneToOne({ keys }: MigratedTable, columns: string[]): boolean {
  return keys.some((key) => sameSet(key, columns));
}

export function mermaid(migration: Migration): string {
  const { tables, sheet } = migration;
  const field = asciiNames(sheet.columns, "column", new Set(["pk", "fk", "uk"]));
  const entities = tables.flatMap(({ name, columns, primaryKey, keys, foreignKeys }) => [
    `  "${name}" {`,
    ...columns.map((column) => {
      const marks = [
        primaryKey.includes(column) && "PK",
        foreignKeys.some((it) => it.columns.includes(column)) && "FK",
        keys.slice(1).some((key) => isSubset(key, [column])) && "UK",
      ];
      const original = field(column) === column ? "" : `"${column}"`;
      const parts = [
        typeOf(migration, column),
        field(column),
        marks.filter(Boolean).join(", "),
        original,
      ];
      return `    ${parts.filter(Boolean).join(" ")}`;
    }),
    "  }",
  ]);
  const links = tables.flatMap((table) =>
    table.foreignKeys.map(
      ({ parent, columns }) =>
        `  "${parent}" ||--${isOneToOne(table, columns) ? "o|" : "o{"} "${table.name}" : "${columns.join(", ")}"`,
    ),
  );
  return `${["erDiagram", ...entities, ...links].join("\n")}\n`;
}

const PRISMA_TYPES: Record<ColumnType, [type: string, native?: string]> = {
  integer: ["Int"],
  bigint: ["BigInt"],
  numeric: ["Decimal", "@db.Decimal"],
  date: ["DateTime", "@db.Date"],
  timestamp: ["DateTime", "@db.Timestamp(6)"],
  boolean: ["Boolean"],
  text: ["String"],
};

export function prisma(migration: Migration): string {
  const { tables, sheet } = migration;
  const taken = new Set<string>();
  const field = asciiNames(sheet.columns, "column", taken);
  const names = tables.map(({ name }) => name);
  const relation = asciiNames(names, "table", taken);
  const plain = asciiNames(names, "table");
  const model = (name: string): string => plain(name).replace(/^./, (it) => it.toUpperCase());
  const fields = (columns: string[]): string => `[${columns.map(field).join(", ")}]`;

  const models = tables.map((table) => {
    const own = table.columns.map((column, at) => {
      const [type, native] = PRISMA_TYPES[typeOf(migration, column)];
      const optional = table.rows.some((row) => row[at] === null) ? "?" : "";
      const mapped = field(column) !== column && `@map("${column}")`;
      return [field(column), type + optional, mapped, native].filter(Boolean).join(" ");
    });
    const parents = table.foreignKeys.map(
      ({ parent, columns }) =>
        `${relation(parent)} ${model(parent)} @relation(fields: ${fields(columns)}, references: ${fields(columns)})`,
    );
    const children = tables.flatMap((child) =>
      child.foreignKeys
        .filter(({ parent }) => parent === table.name)
        .map(
          ({ columns }) =>
            `${relation(child.name)} ${model(child.name)}${isOneToOne(child, columns) ? "?" : "[]"}`,
        ),
    );
    const keys = table.keys.map((key, at) => `${at === 0 ? "@@id" : "@@unique"}(${fields(key)})`);
    const lines = [...own, ...parents, ...children, ...keys, `@@map("${table.name}")`];
    return `model ${model(table.name)} {\n  ${lines.join("\n  ")}\n}`;
  });
  return `${['datasource db {\n  provider = "postgresql"\n}', ...models].join("\n\n")}\n`;
}
