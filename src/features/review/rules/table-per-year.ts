import { groupsOf } from "../../../checker/evidence/rows.ts";
import { code } from "../../../core/prose/words.ts";
import { type Concern, listing } from "../concern.ts";
import { type Schema, showColumns } from "../schema.ts";

/** A year, perhaps with a month or a quarter after it. */
export const YEAR = /(?<!\d)(19|20)\d\d(_?q?\d\d?)?(?!\d)/i;

const EXPLANATION =
  "The year is data, but it is kept in a name. Each new year then needs a change to the schema, and to every query that spans the years.";

export function tablePerYear({ tables }: Schema): Concern[] {
  const shared = { topic: "table-per-year", guess: true, explanation: EXPLANATION } as const;
  return [
    ...series(tables).map((found) => ({
      ...shared,
      headline: `${code(found[0]?.name ?? "")} seems to be one of a table for each year.`,
      nextStep: "Keep one table with a date column. If it grows huge, let Postgres partition it.",
      evidence: listing("Tables named alike", {
        columns: ["table", "columns"],
        rows: found.map((it) => [it.name, it.columns.map(({ name }) => name).join(", ")]),
      }),
    })),
    ...tables.flatMap((table) =>
      series(table.columns).map((found) => ({
        ...shared,
        headline: `${code(table.name)} seems to have a column for each year.`,
        nextStep: "Move them to a table with a row for each year, and the year in its key.",
        evidence: showColumns(table, found),
      })),
    ),
  ];
}

/** The sets whose names differ only in a year. */
function series<T extends { name: string }>(items: T[]): T[][] {
  const dated = items.filter(({ name }) => YEAR.test(name));
  return groupsOf(dated, ({ name }) => name.replace(YEAR, "#")).filter((it) => it.length > 1);
}
