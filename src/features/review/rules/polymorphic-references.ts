import { sameName, wordsIn } from "../../../checker/matching/names.ts";
import { type FilledTable, valuesOf } from "../../../checker/tables.ts";
import { type Column, primaryKey } from "../../../core/database/catalog.ts";
import { code } from "../../../core/prose/words.ts";
import type { Rule, Schema } from "../rule.ts";
import { inForeignKey, isLog, label, lastWord, showColumns, stemOf, subjectOf } from "../schema.ts";

/** Words for "some row of some table". A `device_type` or a `tax_type` names no table. */
const ANY_ROW =
  /([ai]ble|\b(owner|parent|target|subject|object|entity|record|resource|item|model|source|ref|reference|related|recipient|actor|author))$/;

export const polymorphicReferences: Rule = {
  rule: "polymorphic-reference",
  topic: "polymorphic-references",
  guess: true,
  title: "Columns that refer to more than one table",
  explanation:
    "A foreign key has one target table, so it cannot check such a column. When a parent row is deleted, the rows that refer to it stay.",
  nextStep:
    "Give each kind of parent a foreign key column, with a `check` that exactly one is set. Or give the parents one shared table to refer to.",
  find: (table, schema) =>
    table.columns.flatMap((column) => {
      const type = typeColumnFor(schema, table, column);
      if (!type || isLog(table)) return [];
      return {
        headline: `${label(table, column)} seems to refer to whichever table ${code(type.name)} names.`,
        evidence: showColumns(table, [type, column]),
      };
    }),
};

/** For an `owner_id` that is no key, the `owner_type` beside it, if that seems to name tables. */
export function typeColumnFor(
  schema: Schema,
  table: FilledTable,
  column: Column,
): Column | undefined {
  const stem = stemOf(column);
  const isKey = inForeignKey(table, column) || primaryKey(table)?.join() === column.name;
  if (!stem || lastWord(column) !== "id" || isKey) return undefined;
  const type = table.columns.find(({ name }) =>
    ["type", "kind", "table"].some((word) => sameName(name, `${stem} ${word}`)),
  );
  if (!type) return undefined;
  const subjects = schema.tables.map(subjectOf);
  const namesTable = (text: string): boolean =>
    subjects.some((subject) => ` ${subject}`.endsWith(` ${wordsIn(text).join(" ")}`));
  const values = type.kind === "enum" ? labelsOf(schema, table, type) : valuesOf(table, type.name);
  if (values.length > 0 && values.filter(namesTable).length >= values.length / 2) return type;
  // `item_type` beside a table of items describes the item.
  if (subjects.includes(stem)) return undefined;
  const isIndexedAsPair = table.indexes.some(
    ({ columns }) => columns[0] === type.name && columns[1] === column.name,
  );
  return ANY_ROW.test(stem) || (isIndexedAsPair && values.length === 0) ? type : undefined;
}

function labelsOf({ read }: Schema, table: FilledTable, column: Column): string[] {
  const labels = read(`select unnest(enum_range((null::${table.sql}).${column.sql}))`);
  return labels?.rows.flat().filter((cell) => cell !== null) ?? [];
}
