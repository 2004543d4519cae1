import { withoutControls, inline } from "../core/prose/controls.ts";
import type { Cell, Grid } from "../core/database/connection.ts";

export { withoutControls, inline };

const LONGEST_CELL = 40;

/** Writes a line to standard output. Nothing that came from a file can drive the terminal. */
export function print(text: string): void {
  process.stdout.write(`${withoutControls(text)}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${withoutControls(text)}\n`);
}

export function indent(text: string, by = 2): string {
  return text.replace(/^(?=.)/gm, " ".repeat(by));
}

/** Rows under their header, with `>` before the marked ones. */
export function formatGrid({ columns, rows }: Grid, marked: readonly number[] = []): string {
  // A single column is a plan or a list, whose lines mean little when cut.
  const longest = columns.length > 1 ? LONGEST_CELL : Infinity;
  const show = (cell: Cell): string => {
    const characters = [...inline(cell ?? "NULL")];
    return characters.slice(0, longest).join("") + (characters.length > longest ? "…" : "");
  };
  const cells = [columns, ...rows].map((row) => row.map(show));
  const widths = columns.map((_, at) => Math.max(...cells.map((row) => row[at]?.length ?? 0)));
  const [header, ...body] = cells.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join(" | ")
      .trimEnd(),
  );
  return [
    `  ${header}`,
    `  ${widths.map((width) => "-".repeat(width)).join("-+-")}`,
    ...body.map((line, at) => `${marked.includes(at) ? ">" : " "} ${line}`),
  ].join("\n");
}

/** Says that a file's code page is a guess. */
export function assumption(encoding: string): string {
  return `the file is not valid Unicode, so ${encoding} was assumed. If that is wrong, give --encoding.`;
}

export function noteEncoding(file: string, encoding: string): void {
  printError(`note: ${inline(file)}: ${assumption(encoding)}`);
}
