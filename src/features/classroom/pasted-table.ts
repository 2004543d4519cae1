import { AnalysisError } from "../workbench/limits.ts";
import { isDate } from "../workbench/migrate/types.ts";
import { readPasted } from "../workbench/read/read.ts";
import type { NotedTable, Table } from "../workbench/table.ts";
import { quoteLiteral, quoteName } from "../../core/database/quote.ts";
import { InputError } from "./input.ts";

/** A leading zero makes a value a code, and so text. */
const TYPES: [type: string, fits: (value: string) => boolean][] = [
  ["integer", (it) => /^-?(0|[1-9]\d{0,8})$/.test(it)],
  ["numeric", (it) => /^-?(0|[1-9]\d*)(\.\d+)?$/.test(it)],
  ["date", isDate],
];

/** A heading as a name that is easy to type: "Card No." is card_no. */
export function plainName(heading: string): string {
  return (heading.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("_");
}

/** A spreadsheet's cells or CSV, with the headings first. */
export function pastedTable(text: string): NotedTable {
  try {
    return readPasted(text.replace(/^\n+/, ""), { headerRow: 1 });
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    throw new InputError(`The table cannot be read. ${error.message}`);
  }
}

/** The SQL that makes and fills a table. */
export function tableSql(name: string, { columns: headings, rows }: Table): string {
  const columns = headings.map(plainName);
  columns.forEach((column, at) => {
    if (!column) throw new InputError(`Column ${at + 1} of the table has no heading.`);
    if (columns.indexOf(column) < at) throw new InputError(`Two columns are called ${column}.`);
  });
  const definitions = columns.map((column, at) => {
    const values = rows.flatMap((row) => row[at] || []);
    const type = values.length > 0 ? TYPES.find(([, fits]) => values.every(fits)) : undefined;
    return `  ${quoteName(column)} ${type?.[0] ?? "text"}`;
  });
  const tuples = rows.map((row) => `  (${row.map((it) => quoteLiteral(it || null)).join(", ")})`);
  const table = quoteName(name);
  return `create table ${table} (\n${definitions.join(",\n")}\n);\n\ninsert into ${table} values\n${tuples.join(",\n")};\n`;
}
