import type { Cell } from "./connection.ts";

/** A string literal. It has no type, so Postgres gives it that of the column it meets. */
export function quoteLiteral(value: Cell): string {
  return value === null ? "null" : `'${value.replaceAll("'", "''")}'`;
}

/** A name in double quotes. The catalog's `sql` fields have them only where they are needed. */
export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
