import { showRows } from "../../../checker/evidence/rows.ts";
import { type FilledTable, columnNamed } from "../../../checker/tables.ts";
import type { Column, ForeignKey, Table } from "../../../core/database/catalog.ts";
import { type Concern, type Rule, type Schema, listing } from "../rule.ts";
import {
  inForeignKey,
  inKey,
  isLog,
  label,
  sampleOf,
  showDeclared,
  subjectOf,
  wording,
} from "../schema.ts";

/** Where an order was sent must not change when its customer moves. */
const AT_THE_TIME =
  /^(ship|shipping|bill|billing|delivery|original|old|previous) |\b(snapshot|at (purchase|order|sale|time))\b/;
export const HISTORY = "A record of how things were at the time is not a copy, and can stay.";

export const copiedColumn: Rule = {
  rule: "copied-column",
  topic: "copied-data",
  guess: true,
  title: "Columns copied from a referenced table",
  explanation: "If you change the original and not the copy, they disagree.",
  nextStep: `Drop the copy, and join to the other table. ${HISTORY}`,
  find: (table, schema) =>
    table.foreignKeys.flatMap((key) =>
      spareColumns(table).flatMap((column) => copyOfParent(schema, table, key, column)),
    ),
};

/** The columns that could be copies. */
export function spareColumns(table: Table): Column[] {
  if (isLog(table)) return [];
  return table.columns
    .filter((it) => !inKey(table, it) && !inForeignKey(table, it))
    .filter((it) => it.filledBy !== "expression" && !AT_THE_TIME.test(wording(it)));
}

/** A column that holds what its foreign key already leads to. */
function copyOfParent(
  schema: Schema,
  table: FilledTable,
  key: ForeignKey,
  copy: Column,
): Concern[] {
  const parent = schema.tables.find(({ id }) => id === key.target);
  if (!parent || parent === table || copy.kind !== "text") return [];
  const named = parent.columns.find(
    (it) => `${subjectOf(parent)} ${wording(it)}` === wording(copy),
  );
  const source = named ?? parent.columns.find(({ name }) => name === copy.name);
  if (source?.kind !== "text" || key.targetColumns.includes(source.name)) return [];

  const own = key.columns.map((name) => `c.${columnNamed(table, name).sql}`);
  const theirs = key.targetColumns.map((name) => `p.${columnNamed(parent, name).sql}`);
  const rows =
    schema.read(`select c.${copy.sql}, p.${source.sql} from ${sampleOf(table)} c
      join ${parent.sql} p on (${own}) = (${theirs}) where c.${copy.sql} is not null`)?.rows ?? [];
  const stale = rows.filter(([a, b]) => a !== b);
  // Two tables may each have a `name` or a `status` of their own.
  const shared = new Set(rows.flatMap(([a, b]) => (a === b ? [a] : []))).size;
  const isNamedForParent = named ?? wording(copy).startsWith(`${subjectOf(parent)} `);
  if (!isNamedForParent && (shared < 3 || stale.length > rows.length / 4)) return [];

  const columns = [`${table.name}.${copy.name}`, `${parent.name}.${source.name}`];
  const agreeing = rows.length > 0 && listing("The two, side by side", { columns, rows });
  return [
    {
      headline: `${label(table, copy)} looks like a copy of ${label(parent, source)}.`,
      detail: stale.length > 0 ? "The two already disagree." : undefined,
      evidence:
        stale.length > 0
          ? showRows("Where they differ", "conflict", { columns, rows: stale })
          : agreeing || showDeclared(table, [copy]),
    },
  ];
}
