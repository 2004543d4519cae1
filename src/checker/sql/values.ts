import type { Column, Table } from "../../core/database/catalog.ts";
import type { Cell, Connection } from "../../core/database/connection.ts";
import { quoteLiteral } from "../../core/database/quote.ts";
import { isNumeric } from "../matching/formats.ts";

/** A value as a learner would write it for this column. */
export function literalFor({ kind }: Pick<Column, "kind">, value: Cell): string {
  if (value === null) return "null";
  if (kind === "boolean" && /^[tf]$/.test(value)) return value === "t" ? "true" : "false";
  const isBare = (kind === "integer" || kind === "decimal") && /^-?\d+(\.\d+)?$/.test(value);
  return isBare ? value : quoteLiteral(value);
}

export function insertStatement(table: Table, values: Map<Column, string>): string {
  return values.size === 0
    ? `insert into ${table.sql} default values`
    : insertRows(table, [values]);
}

/** A column that only some rows give a value takes its default in the others. */
export function insertRows(table: Table, rows: Map<Column, string>[]): string {
  const columns = table.columns.filter(
    (column) => column.filledBy !== "expression" && rows.some((row) => row.has(column)),
  );
  const overriding = columns.some((it) => it.identityAlways) ? " overriding system value" : "";
  const head = `insert into ${table.sql} (${columns.map((it) => it.sql).join(", ")})${overriding}`;
  const tuples = rows.map((row) => `(${columns.map((it) => row.get(it) ?? "default").join(", ")})`);
  return `${head}\nvalues ${tuples.join(",\n  ")}`;
}

/** A value for a column that the facts say nothing about. Each `number` gives another. */
export function placeholderFor({ kind, type }: Column, number: number): string {
  if (isNumeric(kind)) return String(number);
  if (kind === "uuid") return `md5('${number}')::uuid`;
  if (kind === "boolean") return "false";
  if (kind === "enum") return `enum_first(null::${type})`;
  if (kind === "date" || kind === "timestamp") return `date '2026-01-01' + ${number}`;
  if (kind === "time") return "'12:00'";
  return kind === "collection" ? "'{}'" : `'${number}'`;
}

/** Nothing if the column's sequence can be trusted; it lags when ids were inserted by hand. */
export function nextCounter(db: Connection, table: Table, column: Column): string | undefined {
  const highest = `select coalesce(max(${column.sql}), 0)`;
  if (column.filledBy === "sequence") {
    const sequence = `pg_get_serial_sequence(${quoteLiteral(table.sql)}, ${quoteLiteral(column.name)})`;
    const { rows } = db.query(
      `${highest} <= coalesce(pg_sequence_last_value(${sequence}::regclass), 0) from ${table.sql}`,
    );
    if (rows[0]?.[0] === "t") return undefined;
  }
  return `(${highest} + 1 from ${table.sql})`;
}
