import { groupsOf, showRows, tableGrid } from "../../../checker/evidence/rows.ts";
import { type FilledTable, columnNamed, rowKey } from "../../../checker/tables.ts";
import { code } from "../../../core/prose/words.ts";
import type { Rule } from "../rule.ts";
import { showDeclared } from "../schema.ts";

export const noPrimaryKey: Rule = {
  rule: "no-primary-key",
  topic: "no-primary-key",
  guess: false,
  title: "Tables with no primary key",
  explanation: "Without a key, the same row can be stored twice, and nothing can refer to one row.",
  nextStep:
    "Decide which columns identify a row, and make them the primary key. If you add an id, make those columns `unique` too.",
  find(table, { inherits }) {
    if (table.columns.length === 0 || hasKey(table)) return [];
    const twins = groupsOf(table.rows, rowKey).find((rows) => rows.length > 1);
    const details = [
      inherits.has(table.id) && "A table does not inherit its parent's key.",
      twins && "It already holds the same row more than once. Remove the copies first.",
    ];
    return [
      {
        headline: `${code(table.name)} has no primary key.`,
        detail: details.filter(Boolean).join(" ") || undefined,
        evidence: twins
          ? showRows("One row, stored more than once", "repeated", tableGrid(table, twins))
          : showDeclared(table, table.columns),
      },
    ];
  },
};

/** UNIQUE on columns that are NOT NULL does a primary key's work. */
function hasKey(table: FilledTable): boolean {
  return table.indexes.some(
    ({ unique, columns }) => unique && columns.every((name) => columnNamed(table, name).notNull),
  );
}
