import { plural } from "../../../core/prose/words.ts";
import { sqlColumns } from "../../../checker/tables.ts";
import { type Concern, listing } from "../concern.ts";
import type { IndexShape } from "../indexes.ts";
import type { Schema } from "../schema.ts";

export function unindexedForeignKeys({ tables, indexes }: Schema): Concern[] {
  const bare = tables.flatMap((table) =>
    table.foreignKeys
      .filter((key) => !indexes.some((it) => it.table === table.id && serves(it, key.columns)))
      .map((key) => ({ table, ...key })),
  );
  if (bare.length === 0) return [];
  const statements = bare.map(
    ({ table, columns }) => `create index on ${table.sql} (${sqlColumns(table, columns)});`,
  );
  return [
    {
      topic: "unindexed-foreign-keys",
      guess: false,
      headline: `${plural(bare.length, "foreign key")} ${bare.length === 1 ? "has" : "have"} no index.`,
      explanation:
        "Postgres does not index a foreign key for you. Without one, finding or deleting a parent's rows reads the whole child table.",
      nextStep: "It makes no odds while a table is small. Index the ones that will grow.",
      evidence: listing("Foreign keys that no index starts with", {
        columns: ["table", "columns", "references"],
        rows: bare.map(({ table, columns, target }) => [
          table.name,
          columns.join(", "),
          tables.find(({ id }) => id === target)?.name ?? null,
        ]),
      }),
      suggestion: [...new Set(statements)].join("\n"),
    },
  ];
}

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
