import { BOM, csvRow } from "../../core/spreadsheets/csv.ts";
import type { Gradebook } from "./gradebook.ts";
import type { Row } from "./roster.ts";

const POINTS = { passed: "1", failed: "0", none: "", waiting: "not marked" };

export function remarks({ problem, notes }: Row): string {
  return problem ?? notes.join(" ");
}

/** The grid for a spreadsheet. Its columns are released: see docs/class-formats.md. */
export function gradebookCsv(book: Gradebook, rows: Row[]): string {
  const ids = book.exercises.map(({ id }) => id);
  const lines = rows.map((row) => [
    row.handIn?.name ?? "",
    ...book.cells(row).map(({ state }) => POINTS[state]),
    row.problem ? "" : String(book.score(row)),
    String(ids.length),
    row.file,
    row.handIn?.at ?? "",
    remarks(row),
  ]);
  const header = ["name", ...ids, "passed", "out_of", "file", "saved_at", "note"];
  return `${BOM}${[header, ...lines].map(csvRow).join("\n")}\n`;
}
