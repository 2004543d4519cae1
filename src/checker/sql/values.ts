import type { Column, Table } from "../../core/database/catalog.ts";
import type { Cell, Connection } from "../../core/database/connection.ts";
import { quoteLiteral } from "../../core/database/quote.ts";

/** A value as a learner would write it for this column. */
export function literalFor({ kind }: Pick<Column, "kind">, value: Cell): string {
  if (value === null) return "null";
  if (kind === "boolean" && /^[tf]$/.test(value)) return value === "t" ? "true" : "false";
  const isBare = (kind === "integer" || kind === "decimal") && /^-?\d+(\.\d+)?$/.test(value);
  return isBare ? value : quoteLiteral(value);
}

export function insertStatement(table: Table, values: Map<Column, string>): string {
  if (values.size === 0) return `insert into ${table.sql} default values`;
  const columns = [...values.keys()];
  const overriding = columns.some((it) => it.identityAlways) ? " overriding system value" : "";
  const head = `insert into ${table.sql} (${columns.map((it) => it.sql).join(", ")})${overriding}`;
  return `${head}\nvalues (${[...values.values()].join(", ")})`;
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
