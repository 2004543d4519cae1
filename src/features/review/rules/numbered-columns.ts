import { groupsOf } from "../../../checker/evidence/rows.ts";
import type { Column } from "../../../core/database/catalog.ts";
import { code, names } from "../../../core/prose/words.ts";
import type { Rule } from "../rule.ts";
import { showColumns } from "../schema.ts";
import { YEAR } from "./table-per-year.ts";

const NUMBER = /(?<!\d)\d\d?(?!\d)/;
/** The lines of an address, the corners of a box, versions and standards are not lists. */
const FIXED = /addr|line_?\d|street|(^|_)([xyzvh]|iso|alpha|sha|oauth|lat|lng|lon)_?\d/i;

export const numberedColumns: Rule = {
  rule: "numbered-columns",
  topic: "numbered-columns",
  guess: true,
  title: "Lists in numbered columns",
  explanation: "A search must try every one of the columns, and one more item needs a new column.",
  nextStep:
    "Give the list a table, with a row for each item. If there are always exactly this many, name each column for its role.",
  find(table) {
    const candidates = table.columns.filter(({ name }) => !FIXED.test(name) && !YEAR.test(name));
    const columns = groupsOf(candidates, ({ name }) => name.replace(NUMBER, "").replaceAll("_", ""))
      .filter(isList)
      .flat();
    if (columns.length === 0) return [];
    return [
      {
        headline: `${code(table.name)} seems to spread a list over ${names(columns.map(({ name }) => name))}.`,
        evidence: showColumns(table, columns),
      },
    ];
  },
};

function isList(series: Column[]): boolean {
  // The first of a series often has no number: phone, phone2.
  const numbered = (n: number): Column | undefined =>
    series.find(({ name }) => Number(NUMBER.exec(name)?.[0] ?? 1) === n);
  const [first, second] = [numbered(1), numbered(2)];
  if (!first || !second || first.type !== second.type) return false;
  // Two that are both required are a pair, such as the players of a game.
  return series.length > 2 || !second.notNull;
}
