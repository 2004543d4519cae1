import { groupsOf } from "../../../checker/evidence/rows.ts";
import { code, names } from "../../../core/prose/words.ts";
import type { Concern } from "../concern.ts";
import { type Schema, showColumns } from "../schema.ts";
import { YEAR } from "./table-per-year.ts";

const NUMBER = /(?<!\d)\d\d?(?!\d)/;
/** The lines of an address, and the corners of a box, are not lists. */
const FIXED = /(addr|line|street|^[xyz]\d)/i;

export function numberedColumns({ tables }: Schema): Concern[] {
  return tables.flatMap((table): Concern[] => {
    const candidates = table.columns.filter(({ name }) => !FIXED.test(name) && !YEAR.test(name));
    // The first of a series often has no number: phone, phone2.
    const numberOf = (name: string): number => Number(NUMBER.exec(name)?.[0] ?? 1);
    const columns = groupsOf(candidates, ({ name }) => name.replace(NUMBER, "").replaceAll("_", ""))
      .filter((group) => [1, 2].every((n) => group.some(({ name }) => numberOf(name) === n)))
      .flat();
    if (columns.length === 0) return [];
    return [
      {
        topic: "numbered-columns",
        guess: true,
        headline: `${code(table.name)} seems to spread a list over numbered columns.`,
        explanation: `A search must try each of ${names(columns.map(({ name }) => name))}, and one item more needs a new column.`,
        nextStep:
          "Give the list a table, with a row for each item. If there are always exactly this many, name each column for its role.",
        evidence: showColumns(table, columns),
      },
    ];
  });
}
