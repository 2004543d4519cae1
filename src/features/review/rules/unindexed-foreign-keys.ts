import { columnNamed, sqlColumns } from "../../../checker/tables.ts";
import { code } from "../../../core/prose/words.ts";
import type { IndexShape } from "../indexes.ts";
import type { Rule } from "../rule.ts";
import { showDeclared, showIndexes } from "../schema.ts";

export const unindexedForeignKeys: Rule = {
  rule: "unindexed-foreign-key",
  topic: "unindexed-foreign-keys",
  guess: false,
  title: "Foreign keys with no index",
  explanation:
    "Postgres does not index a foreign key for you. Without an index, finding a parent's rows or deleting a parent reads the whole child table.",
  nextStep: "This does not matter while a table is small. Index the ones that will grow.",
  find(table, { tables, indexes }) {
    const own = indexes.filter((index) => index.table === table.id);
    return table.foreignKeys
      .filter(({ columns }) => !own.some((index) => serves(index, columns)))
      .map(({ columns, target }) => {
        const key = code(`${table.name} (${columns.join(", ")})`);
        const parent = code(tables.find(({ id }) => id === target)?.name ?? "a partition");
        const declared = columns.map((name) => columnNamed(table, name));
        return {
          headline: `The foreign key from ${key} to ${parent} has no index.`,
          evidence:
            own.length > 0
              ? showIndexes(`The indexes of ${code(table.name)}`, own)
              : showDeclared(table, declared),
          suggestion: `create index on ${table.sql} (${sqlColumns(table, columns)});`,
        };
      });
  },
};

/** Whether an index finds the rows that have given values in these columns. */
export function serves(index: IndexShape, columns: string[]): boolean {
  const leading = index.columns.slice(0, columns.length);
  const isWhole = [null, `(${leading[0]} IS NOT NULL)`].includes(index.predicate);
  return (
    isWhole &&
    (index.unique || leading.length === columns.length) &&
    leading.every((name) => name !== null && columns.includes(name))
  );
}
