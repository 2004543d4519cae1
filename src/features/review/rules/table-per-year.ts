import { groupsOf } from "../../../checker/evidence/rows.ts";
import { code } from "../../../core/prose/words.ts";
import { type Rule, listing } from "../rule.ts";
import { showColumns } from "../schema.ts";

/** A year, perhaps with a month or a quarter after it. */
export const YEAR = /(?<!\d)(19|20)\d\d(_?q?\d\d?)?(?!\d)/i;

const SHARED = {
  topic: "table-per-year",
  guess: true,
  explanation:
    "The year is data, but it is stored in a name. Each new year then needs a change to the schema, and to every query that covers several years.",
} as const;

export const tablePerYear: Rule = {
  ...SHARED,
  rule: "table-per-year",
  title: "A table for each year",
  nextStep: "Keep one table with a date column. If it grows very large, let Postgres partition it.",
  find(table, { tables, inherits }) {
    if (!YEAR.test(table.name)) return [];
    // Tables that inherit from one parent are its partitions, and are read through it.
    return series(tables.filter(({ id }) => !inherits.has(id)))
      .filter(([first]) => first === table)
      .map((found) => ({
        headline: `${code(table.name)} seems to be one of ${found.length} tables for different periods.`,
        evidence: listing("Tables with similar names", {
          columns: ["table", "columns"],
          rows: found.map((it) => [it.name, it.columns.map(({ name }) => name).join(", ")]),
        }),
      }));
  },
};

export const columnPerYear: Rule = {
  ...SHARED,
  rule: "column-per-year",
  title: "A column for each year",
  nextStep: "Move the values to a table with a row for each year, and the year in its key.",
  find(table) {
    const columns = series(table.columns).flat();
    if (columns.length === 0) return [];
    const headline = `${code(table.name)} seems to have a column for each year.`;
    return [{ headline, evidence: showColumns(table, columns) }];
  },
};

/** The sets whose names differ only in a year. */
function series<T extends { name: string }>(items: T[]): T[][] {
  const dated = items.filter(({ name }) => YEAR.test(name));
  return groupsOf(dated, ({ name }) => name.replace(YEAR, "#")).filter((it) => it.length > 1);
}
