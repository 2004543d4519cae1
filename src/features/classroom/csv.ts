// This build needs no Buffer, so it serves Node and the browser alike.
import { stringify } from "csv-stringify/browser/esm/sync";
import { inline } from "./controls.ts";

/** Without a byte-order mark, Excel reads a file in the local code page. */
export const BOM = "\uFEFF";

/** A line of CSV in which a spreadsheet finds no formula. */
export function csvRow(cells: string[]): string {
  return stringify([cells.map(inline)], { escape_formulas: true, quoted_match: ";", eof: false });
}
