import { groupsOf } from "../../../checker/evidence/rows.ts";
import { wordsIn } from "../../../checker/matching/names.ts";
import { code, names } from "../../../core/prose/words.ts";
import type { Column } from "../../../core/database/catalog.ts";
import { type Concern, listing } from "../concern.ts";
import { type Schema, inForeignKey, showDeclared, subjectOf } from "../schema.ts";

/** Wide enough to ask about, whatever the columns are called. */
const WIDE = 25;
/** So many sets of columns that start with one word, each of so many columns. */
const MIXED = { subjects: 3, columns: 2, width: 10 };
const NOT_A_SUBJECT = /^(is|has|can|min|max|num|total|first|last|start|end|date|\w+ed)$/;

export function monolithicTable({ tables }: Schema): Concern[] {
  const prefixOf = (column?: Column): string => wordsIn(column?.name ?? "")[0] ?? "";
  return tables.flatMap((table): Concern[] => {
    const own = table.columns.filter((column) => !inForeignKey(table, column));
    const subjects = groupsOf(own, prefixOf)
      .map((columns) => ({ prefix: prefixOf(columns[0]), columns }))
      .filter(
        ({ prefix, columns }) => columns.length >= MIXED.columns && !NOT_A_SUBJECT.test(prefix),
      )
      .filter(({ prefix }) => !subjectOf(table).split(" ").includes(prefix));
    const width = table.columns.length;
    const isMixed = subjects.length >= MIXED.subjects && width >= MIXED.width;
    if (!isMixed && width < WIDE) return [];
    const about = isMixed ? `, and they speak of ${names(subjects.map((it) => it.prefix))}` : "";
    return [
      {
        topic: "monolithic-table",
        guess: true,
        headline: `${code(table.name)} may be several tables in one.`,
        explanation: `It has ${width} columns${about}. Things that share a row cannot be added or removed on their own.`,
        nextStep:
          "Say what one row is about. Give each column that is about something else to that thing's table. Width alone is not a fault.",
        evidence: isMixed
          ? listing("Columns, by their first word", {
              columns: ["about", "columns"],
              rows: subjects.map((it) => [
                it.prefix,
                it.columns.map(({ name }) => name).join(", "),
              ]),
            })
          : showDeclared(table, table.columns),
      },
    ];
  });
}
