import { AnalysisError } from "../workbench/limits.ts";
import { readPasted } from "../workbench/read/read.ts";
import type { NotedTable, Table } from "../workbench/table.ts";
import { quoteLiteral, quoteName } from "../../core/database/quote.ts";
import { columnName } from "../../core/spreadsheets/names.ts";
import { basicType } from "../../core/spreadsheets/types.ts";
import { InputError } from "./input.ts";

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
  const columns = headings.map(columnName);
  columns.forEach((column, at) => {
    if (!column) throw new InputError(`Column ${at + 1} of the table has no heading.`);
    if (columns.indexOf(column) < at) throw new InputError(`Two columns are called ${column}.`);
  });
  const definitions = columns.map(
    (column, at) => `  ${quoteName(column)} ${basicType(rows.map((row) => row[at] ?? ""))}`,
  );
  const tuples = rows.map((row) => `  (${row.map((it) => quoteLiteral(it || null)).join(", ")})`);
  const table = quoteName(name);
  return `create table ${table} (\n${definitions.join(",\n")}\n);\n\ninsert into ${table} values\n${tuples.join(",\n")};\n`;
}
