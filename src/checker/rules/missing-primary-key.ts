import { primaryKey } from "../../core/database/catalog.ts";
import type { Connection } from "../../core/database/connection.ts";
import { insertBadRow, showAccepted } from "../evidence/copy-row.ts";
import type { Explanation, Fault } from "../fault.ts";
import { eventsIn } from "../model/events.ts";
import { type Model, partsIn } from "../model/model.ts";
import { columnsFor } from "../model/parts.ts";
import { code, together } from "../../core/prose/words.ts";
import { type FilledTable, cellsOf, columnNamed, sqlColumns, uniqueKeys } from "../tables.ts";

/** NOT NULL UNIQUE does all that a primary key does. */
export function standInKey(table: FilledTable): string[] | undefined {
  return uniqueKeys(table).find((key) => key.every((name) => columnNamed(table, name).notNull));
}

export function missingPrimaryKey(model: Model): Fault[] {
  return model.tables
    .filter((table) => !primaryKey(table) && !standInKey(table))
    .map((table) => ({
      rule: "missing-primary-key",
      tables: [table],
      prove: (db) => explain(db, model, table),
    }));
}

function explain(db: Connection, model: Model, table: FilledTable): Explanation {
  const [part] = partsIn(model, table);
  // Rows that may repeat, or whose key may be NULL, need an id of their own.
  const isKeyed = part && !eventsIn(part, model.facts);
  const natural = isKeyed ? columnsFor(part, part.keys[0] ?? []) : [];
  const isUsable =
    natural.length > 0 && natural.every((name) => !cellsOf(table, name).includes(null));
  const key = isUsable ? natural : undefined;
  // A nullable UNIQUE stops a plain copy, but not two rows that both leave it NULL.
  const nullable = uniqueKeys(table)
    .flat()
    .filter((name) => !columnNamed(table, name).notNull);
  const changes = new Map(nullable.map((name) => [name, { wants: "null" as const }]));
  const accepted = insertBadRow(db, { table, keep: [], changes });
  return {
    headline: `${code(table.name)} has no primary key.`,
    explanation: accepted
      ? "Nothing stops a row from being stored twice, and then there is no way to pick out one of the two."
      : "A primary key gives each row one identity, which other tables can reference.",
    nextStep: key
      ? `Make ${together(key)} its primary key.`
      : `Give it a primary key${part ? ", such as an id" : ". If you only needed it to move the data, drop it at the end"}.`,
    suggestion: key && `alter table ${table.sql} add primary key (${sqlColumns(table, key)});`,
    evidence: showAccepted(
      accepted,
      { sql: "Postgres accepts this duplicate", rows: "The two rows" },
      [],
    ),
  };
}
