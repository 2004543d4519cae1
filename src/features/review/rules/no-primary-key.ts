import { groupsOf, showRows, tableGrid } from "../../../checker/evidence/rows.ts";
import { code } from "../../../core/prose/words.ts";
import { type FilledTable, columnNamed, rowKey } from "../../../checker/tables.ts";
import type { Concern } from "../concern.ts";
import { type Schema, showDeclared } from "../schema.ts";

export function noPrimaryKey({ tables }: Schema): Concern[] {
  return tables
    .filter((table) => table.columns.length > 0 && !hasKey(table))
    .map((table) => {
      const twins = groupsOf(table.rows, rowKey).find((rows) => rows.length > 1);
      return {
        topic: "no-primary-key",
        guess: false,
        headline: `${code(table.name)} has no primary key.`,
        explanation: twins
          ? "It already holds the same row more than once, and no condition on its columns can pick out one copy."
          : "Nothing stops the same row from going in twice.",
        nextStep: `${twins ? "Remove the copies. " : ""}Decide which columns say what a row is about, and make them the primary key. If you add an id, make those columns \`unique\` too.`,
        evidence: twins
          ? showRows("One row, stored more than once", "repeated", tableGrid(table, twins))
          : showDeclared(table, table.columns),
      };
    });
}

/** UNIQUE on columns that are NOT NULL does a primary key's work. */
function hasKey(table: FilledTable): boolean {
  return table.indexes.some(
    ({ unique, columns }) => unique && columns.every((name) => columnNamed(table, name).notNull),
  );
}
