import { primaryKey } from "../../core/database/catalog.ts";
import type { Connection } from "../../core/database/connection.ts";
import { insertBadRow, showAccepted } from "../evidence/copy-row.ts";
import type { Explanation, Fault } from "../fault.ts";
import { type Model, partsIn } from "../model.ts";
import { columnsFor } from "../parts.ts";
import { code, together } from "../../core/prose/words.ts";
import { type FilledTable, columnNamed, sqlColumns, uniqueKeys } from "../tables.ts";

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
      explain: (db) => explain(db, model, table),
    }));
}

function explain(db: Connection, model: Model, table: FilledTable): Explanation {
  const [part] = partsIn(model, table);
  const key = part?.keys[0] && columnsFor(part, part.keys[0]);
  // A nullable UNIQUE stops a plain copy, but not two rows that both leave it NULL.
  const nullable = uniqueKeys(table)
    .flat()
    .filter((name) => !columnNamed(table, name).notNull);
  const changes = new Map(nullable.map((name) => [name, { wants: "null" as const }]));
  const accepted = insertBadRow(db, { table, keep: [], changes });
  return {
    headline: `${code(table.name)} has no primary key.`,
    explanation:
      "Nothing stops a row from being stored twice, and then there is no way to pick out one of the two.",
    nextStep: key
      ? `Make ${together(key)} its primary key. If the table was only a step on the way, drop it at the end.`
      : "Give it a primary key. If the table was only a step on the way, drop it at the end.",
    suggestion: key && `alter table ${table.sql} add primary key (${sqlColumns(table, key)});`,
    evidence: showAccepted(
      accepted,
      { sql: "Postgres accepts this duplicate", rows: "The two rows" },
      [],
    ),
  };
}
