import { groupsOf } from "../../../checker/evidence/rows.ts";
import { wordsIn } from "../../../checker/matching/names.ts";
import type { Column } from "../../../core/database/catalog.ts";
import { code, names } from "../../../core/prose/words.ts";
import { type Rule, listing } from "../rule.ts";
import { inForeignKey, isLog, subjectOf, wording } from "../schema.ts";

/**
 * A thing has a name or a number: `customer_name`. Columns that only share a word, as
 * `trial_start` and `trial_end` do, describe the row itself. So width alone proves nothing.
 */
const IDENTITY = /^\S+ (id|no|number|name|(first|last|full) name|sku)$/;
/** These have names too, but are a part of their row. */
const A_PART =
  /^(first|last|middle|full|display|user|ship|shipping|bill|billing|delivery|contact|emergency|street|address|phone|card|bank|tax|file|image|photo|avatar|logo|external|provider|stripe|\w+ed)$/;
/** It takes so many other things, with so many columns between them. */
const LEAST = { things: 2, columns: 6 };

export const monolithicTable: Rule = {
  rule: "monolithic-table",
  topic: "monolithic-table",
  guess: true,
  title: "Tables that describe several things",
  explanation: "Things that share a row cannot be added or removed on their own.",
  nextStep:
    "Decide what one row is about. Move each column that describes something else to a table for that thing.",
  find(table) {
    const prefixOf = (column?: Column): string => wordsIn(column?.name ?? "")[0] ?? "";
    const own = table.columns.filter((column) => !inForeignKey(table, column));
    const things = groupsOf(own, prefixOf)
      .filter((columns) => columns.length > 1 && columns.some((it) => IDENTITY.test(wording(it))))
      .map((columns) => ({ prefix: prefixOf(columns[0]), columns }))
      .filter(
        ({ prefix }) => !A_PART.test(prefix) && !subjectOf(table).split(" ").includes(prefix),
      );
    const width = things.flatMap(({ columns }) => columns).length;
    if (things.length < LEAST.things || width < LEAST.columns || isLog(table)) return [];
    return [
      {
        headline: `${code(table.name)} may be several tables in one.`,
        detail: `It has columns about ${names(things.map(({ prefix }) => prefix))}.`,
        evidence: listing("Columns, by their first word", {
          columns: ["about", "columns"],
          rows: things.map((it) => [it.prefix, it.columns.map(({ name }) => name).join(", ")]),
        }),
      },
    ];
  },
};
