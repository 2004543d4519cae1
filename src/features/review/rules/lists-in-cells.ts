import { type FilledTable, valuesOf } from "../../../checker/tables.ts";
import type { Column } from "../../../core/database/catalog.ts";
import type { Rule } from "../rule.ts";
import { label, lastWord, showColumns } from "../schema.ts";

/** Commas belong in these. */
const PROSE = /^(addres|location|place|note|description|comment|title|body|text|message|remark)$/;
const GROUPED_NUMBER = /^\D?\d{1,3}(,\d{3})+(\.\d+)?$/;
const LONGEST_ITEM = 4;

export const listsInCells: Rule = {
  rule: "list-in-cell",
  topic: "lists-in-cells",
  guess: true,
  title: "Lists in one cell",
  explanation:
    "No foreign key can check an item, and changing one item means rewriting the whole cell.",
  nextStep: "Give the list a table, with a row for each item and a foreign key to its owner.",
  find: (table) =>
    table.columns
      .filter((column) => isIdArray(column) || isTextList(table, column))
      .map((column) => ({
        headline: `${label(table, column)} seems to hold a list in each cell.`,
        evidence: showColumns(table, [column]),
      })),
};

/** An array can be the right choice, but not for references. */
function isIdArray({ name, type }: Column): boolean {
  return type.endsWith("[]") && /(_ids|Ids)$/.test(name);
}

function isTextList(table: FilledTable, column: Column): boolean {
  if (column.kind !== "text" || PROSE.test(lastWord(column))) return false;
  const cells = valuesOf(table, column.name)
    .filter((value) => !GROUPED_NUMBER.test(value))
    .map((value) => value.split(/\s*[,;|]\s*/).filter(Boolean));
  const lists = cells.filter((items) => items.length > 1);
  const isTerse = lists.flat().every((item) => item.split(" ").length <= LONGEST_ITEM);
  if (lists.length === 0 || lists.length < cells.length / 5 || !isTerse) return false;
  if (/([^su]s|list)$/i.test(column.name)) return true;
  // "Okafor, Ada" has a comma too, but its parts keep their places.
  const firsts = new Set(cells.map(([first]) => first));
  return lists.some((items) => items.slice(1).some((item) => firsts.has(item)));
}
