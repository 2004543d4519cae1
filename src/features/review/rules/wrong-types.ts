import { wordsIn } from "../../../checker/matching/names.ts";
import { code } from "../../../core/prose/words.ts";
import { type FilledTable, valuesOf } from "../../../checker/tables.ts";
import type { Column } from "../../../core/database/catalog.ts";
import type { Concern } from "../concern.ts";
import { type Schema, inForeignKey, inKey, label, lastWord, showColumns } from "../schema.ts";

const MONEY = /^(price|cost|amount|total|subtotal|balance|salary|wage|fee|tax|revenue|fare)$/;
/** Made of digits, but never added up. `value` is left to the rule on entity-attribute-value. */
const IDENTIFIER =
  /^(id|no|nr|num|number|code|ref|reference|phone|telephone|tel|mobile|fax|zip|zipcode|postcode|sku|isbn|ean|upc|barcode|pin|version|serial|account|card|room|flat|seat|platform|size|name|title|label|value)$/;

const NUMBER = /^-?[£$€]?\s?(0|[1-9]\d{0,8}|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?$/;
const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const DATE = new RegExp(
  String.raw`^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?/\d\d?/\d\d|\d\d? ${MONTH} \d{4}|${MONTH} \d\d?,? \d{4})([ T]\d\d?:\d\d.*)?$`,
  "i",
);

export function wrongTypes({ tables }: Schema): Concern[] {
  return tables.flatMap((table) =>
    table.columns.flatMap((column): Concern[] => {
      const words = mismatch(table, column);
      if (!words) return [];
      const [holds, explanation, nextStep] = words;
      const headline = `${label(table, column)} seems to hold ${holds}, but is ${code(column.type)}.`;
      const evidence = showColumns(table, [column]);
      return [{ topic: "wrong-types", guess: true, headline, explanation, nextStep, evidence }];
    }),
  );
}

/** What the column holds, why its type hurts, and what to do. */
function mismatch(table: FilledTable, column: Column): [string, string, string] | undefined {
  const isMoney = MONEY.test(lastWord(column));
  if (column.kind === "float" && isMoney) {
    return [
      "money",
      "That type rounds in binary, so sums drift and equal amounts can compare unequal.",
      "Use `numeric`, or a whole number of pence.",
    ];
  }
  if (column.kind !== "text" || inForeignKey(table, column)) return undefined;

  const values = valuesOf(table, column.name).filter((value) => value.trim());
  /** By its values or, while it has none, by its name. */
  const holds = (pattern: RegExp, byName: boolean): boolean => {
    if (values.length === 0) return byName;
    const share = values.filter((value) => pattern.test(value.trim())).length / values.length;
    return byName ? share >= 0.5 : values.length > 1 && share >= 0.8;
  };
  if (holds(DATE, /^(date|at|on|dob|birthday)$/.test(lastWord(column)))) {
    return [
      "dates",
      "Text accepts 31 February, sorts letter by letter, and cannot be subtracted.",
      "Use `date`, or `timestamptz` for a moment in time.",
    ];
  }
  const isIdentifier =
    IDENTIFIER.test(wordsIn(column.name.replace(/\d+$/, "")).at(-1) ?? "") ||
    inKey(table, column) ||
    values.some((value) => /^0\d/.test(value));
  if (isIdentifier || !holds(NUMBER, isMoney || /^(quantity|qty)$/.test(lastWord(column)))) {
    return undefined;
  }
  return [
    "numbers",
    "Text accepts any value at all, cannot be added up, and sorts 100 before 20.",
    "Use `integer` or `numeric`. If these are codes that nobody adds or compares, text is right.",
  ];
}
