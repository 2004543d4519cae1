import { union } from "../core/theory/sets.ts";
import type { ColumnReading, Verdict } from "./finding.ts";
import { pinOf } from "./matching/pins.ts";
import type { Model } from "./model/model.ts";

/** The reading, column by column, for the learner to see and correct. */
export function describeReading({ facts, tables, reading }: Model): Verdict["reading"] {
  const holdings = [...reading.values()].flat();
  const columns = tables.flatMap((table) =>
    table.columns.map((column): ColumnReading => {
      const held = holdings.filter(({ field }) => field.columns.includes(column));
      const key = table.foreignKeys.find((it) => it.columns.includes(column.name));
      return {
        table: table.name,
        column: column.name,
        sql: `${table.sql}.${column.sql}`,
        attributes: union(held.map(({ attribute }) => attribute.name)),
        references:
          held.length === 0 ? tables.find(({ id }) => id === key?.target)?.name : undefined,
        pinned: pinOf(column, facts) !== undefined,
      };
    }),
  );
  return { attributes: facts.names, columns };
}
