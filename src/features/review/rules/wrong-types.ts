import { wordsIn } from "../../../checker/matching/names.ts";
import { type FilledTable, valuesOf } from "../../../checker/tables.ts";
import type { Column } from "../../../core/database/catalog.ts";
import { code } from "../../../core/prose/words.ts";
import type { Rule } from "../rule.ts";
import {
  inForeignKey,
  inKey,
  label,
  lastWord,
  showColumns,
  subjectOf,
  wording,
} from "../schema.ts";

const MONEY = /^(price|cost|subtotal|salary|wage|fee|tax|revenue|fare|freight)$/;
/** Money only in a table that has to do with money: a recipe has an `amount` too. */
const MAYBE_MONEY = /^(amount|total|balance)$/;
const TRADE =
  /^(currency|account|wallet|order|invoice|bill|payment|purchase|sale|transaction|expense|refund|donation|loan|cart|budget)$/;
/** Digits alone are most often a code, such as a phone's extension. These names say otherwise. */
const QUANTITY =
  /^(quantity|qty|count|stock|age|weight|height|width|length|depth|distance|population|capacity|score|point|hour|minute)$/;
/** With no rows to look at, `stripe_price` may well be a code, and `distance` may be "near". */
const SURELY_A_NUMBER = /^((unit|list|sale|total) )?(price|cost|amount|total|salary|quantity|qty)$/;
/** Nobody adds up 1.10 and 1.2 if they are these. `value` is left to entity-attribute-value. */
const IDENTIFIER =
  /^(id|no|nr|num|number|code|ref|reference|version|release|section|chapter|room|size|name|title|label|value)$/;
/** `created_at` and `due_on` name a time, but `located_at` and `depends_on` do not. */
const TIME =
  /\b(date|dob|birthday)$|^(?!.*\b(based|located|stored|hosted|employed|mounted) ).*(ed|\b(due|sent|paid|born|start|end|expire)) (at|on)$/;

const NUMBER = /^-?[£$€]?\s?(0|[1-9]\d{0,8}|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?$/;
const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const DATE = new RegExp(
  String.raw`^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d\d?/\d\d?/\d\d|\d\d? ${MONTH} \d{4}|${MONTH} \d\d?,? \d{4})([ T]\d\d?:\d\d.*)?$`,
  "i",
);

export const moneyAsFloat: Rule = {
  rule: "money-as-float",
  topic: "wrong-types",
  guess: true,
  title: "Money in a floating-point type",
  explanation:
    "`real` and `double precision` round in binary, so sums are not exact and equal amounts can compare as unequal.",
  nextStep: "Use `numeric`, or a whole number of cents.",
  find: columnsHolding(
    "money",
    (table, column) => column.kind === "float" && isMoney(table, column),
  ),
};

export const dateAsText: Rule = {
  rule: "date-as-text",
  topic: "wrong-types",
  guess: true,
  title: "Dates stored as text",
  explanation: "Text accepts February 31, sorts letter by letter, and cannot be subtracted.",
  nextStep: "Use `date`, or `timestamptz` for a moment in time.",
  find: columnsHolding("dates", (table, column) =>
    holds(table, column, DATE, TIME.test(wording(column))),
  ),
};

export const numberAsText: Rule = {
  rule: "number-as-text",
  topic: "wrong-types",
  guess: true,
  title: "Numbers stored as text",
  explanation: "Text accepts any value, cannot be added up, and sorts 100 before 20.",
  nextStep:
    "Use `integer` or `numeric`. If these are codes that nobody adds or compares, text is right.",
  find: columnsHolding("numbers", (table, column) => {
    if (column.kind !== "text") return false;
    const values = valuesOf(table, column.name);
    const word = lastWord(column);
    if (IDENTIFIER.test(word) || inKey(table, column) || values.some((it) => /^0\d/.test(it))) {
      return false;
    }
    const byName = isMoney(table, column) || QUANTITY.test(word);
    const byValues = values.some((value) => /[£$€]|\d[.,]\d/.test(value));
    if (values.length === 0) return byName && SURELY_A_NUMBER.test(wording(column));
    return (byName || byValues) && holds(table, column, NUMBER, byName);
  }),
};

function columnsHolding(
  what: string,
  test: (table: FilledTable, column: Column) => boolean,
): Rule["find"] {
  return (table) =>
    table.columns
      .filter((column) => !inForeignKey(table, column) && test(table, column))
      .map((column) => ({
        headline: `${label(table, column)} seems to hold ${what}, but is ${code(column.type)}.`,
        evidence: showColumns(table, [column]),
      }));
}

function isMoney(table: FilledTable, column: Column): boolean {
  if (!MAYBE_MONEY.test(lastWord(column))) return MONEY.test(lastWord(column));
  const words = [subjectOf(table), ...table.columns.map(({ name }) => name)].flatMap(wordsIn);
  return words.some((word) => MONEY.test(word) || TRADE.test(word));
}

/** Whether a text column holds such values, or while it has none, whether its name says so. */
function holds(table: FilledTable, column: Column, pattern: RegExp, byName: boolean): boolean {
  if (column.kind !== "text") return false;
  const values = valuesOf(table, column.name).filter((value) => value.trim());
  if (values.length === 0) return byName;
  const share = values.filter((value) => pattern.test(value.trim())).length / values.length;
  return byName ? share >= 0.5 : values.length > 1 && share >= 0.8;
}
