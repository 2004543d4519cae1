import { inline } from "../prose/controls.ts";

/** Without a byte-order mark, Excel reads a file in the local code page. */
export const BOM = "\uFEFF";

/** What a spreadsheet may run, in ordinary and in full-width characters. */
const FORMULA = /^[-=+@\t\r\uFF0D\uFF1D\uFF0B\uFF20]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** Excel splits at a semicolon in much of the world. */
const SEPARATOR = /[",;\t\r\n]/;
/** What a reader may change or lose without quotes: empty text, a leading zero, outer spaces. */
const FRAGILE = /^$|^0\d|^ | $|\uFEFF/;

/** A formula gets a ' in front, which makes it text. */
function field(text: string, isFormula: boolean, isQuoted = false): string {
  const cell = isFormula ? `'${text}` : text;
  return isQuoted || SEPARATOR.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** A row of a report, on one line and safe to print in a terminal. */
export function csvRow(cells: readonly string[]): string {
  return cells
    .map(inline)
    .map((text) => field(text, FORMULA.test(text)))
    .join(",");
}

/** A table's data, to be loaded again: numbers stay numbers, and NULL differs from empty text. */
export function csvFile(rows: readonly (readonly (string | null)[])[]): string {
  const fieldOf = (cell: string | null): string => {
    if (cell === null) return "";
    const isFormula = FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell);
    return field(cell, isFormula, isFormula || FRAGILE.test(cell));
  };
  return BOM + rows.map((row) => `${row.map(fieldOf).join(",")}\r\n`).join("");
}
