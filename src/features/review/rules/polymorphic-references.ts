import { sameName, wordsIn } from "../../../checker/matching/names.ts";
import { code } from "../../../core/prose/words.ts";
import { type Column, type Table, primaryKey } from "../../../core/database/catalog.ts";
import type { Concern } from "../concern.ts";
import { type Schema, inForeignKey, label, lastWord, showColumns } from "../schema.ts";

export function polymorphicReferences({ tables }: Schema): Concern[] {
  return tables.flatMap((table) =>
    table.columns.flatMap((column): Concern[] => {
      const type = typeColumnFor(table, column);
      if (!type) return [];
      return [
        {
          topic: "polymorphic-references",
          guess: true,
          headline: `${label(table, column)} seems to point at whichever table ${code(type.name)} names.`,
          explanation:
            "A foreign key has one target, so none can guard this. Delete a parent, and its rows here stay behind.",
          nextStep:
            "Give each kind of parent a foreign key column, with a `check` that exactly one is set. Or give the parents one shared table to refer to.",
          evidence: showColumns(table, [type, column]),
        },
      ];
    }),
  );
}

/** For an `owner_id` that is no key, the `owner_type` beside it. */
export function typeColumnFor(table: Table, column: Column): Column | undefined {
  const stem = wordsIn(column.name).slice(0, -1).join(" ");
  const isKey = inForeignKey(table, column) || primaryKey(table)?.join() === column.name;
  if (!stem || lastWord(column) !== "id" || isKey) return undefined;
  return table.columns.find(({ name }) =>
    ["type", "kind", "table"].some((word) => sameName(name, `${stem} ${word}`)),
  );
}
