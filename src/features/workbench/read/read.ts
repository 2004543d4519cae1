import { decode } from "../../../core/exercises/decode.ts";
import { AnalysisError, requireSize } from "../limits.ts";
import type { NotedTable } from "../table.ts";
import { splitDelimited } from "./delimited.ts";
import { type ShapeOptions, shapeTable } from "./shape.ts";

export interface ReadOptions extends ShapeOptions {
  /** The code page of a file that is not Unicode, which is otherwise guessed. */
  codePage?: string;
  /** The name of a workbook's sheet. The default is the first that has rows. */
  sheet?: string;
}

export interface ReadTable extends NotedTable {
  /** The names of a workbook's sheets. */
  sheets?: string[];
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

/** Reads a CSV, TSV or xlsx file, which it tells apart by content. Throws `AnalysisError`. */
export async function readTable(bytes: Uint8Array, options: ReadOptions = {}): Promise<ReadTable> {
  requireSize(bytes.length);
  const startsWith = (mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(OLD_OFFICE)) {
    throw new AnalysisError(
      "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.",
    );
  }
  if (startsWith(ZIP)) {
    const { readWorkbook } = await import("./workbook.ts");
    const { sheets, ...raw } = await readWorkbook(bytes, options.sheet);
    return { ...shapeTable(raw, options), sheets };
  }
  const { text, notes } = readText(bytes, options.codePage);
  const table = readPasted(text, options);
  return { ...table, notes: [...notes, ...table.notes] };
}

/** Reads delimited text, such as cells copied from a spreadsheet. Throws `AnalysisError`. */
export function readPasted(text: string, options: ShapeOptions = {}): NotedTable {
  requireSize(text.length);
  return shapeTable(splitDelimited(text), options);
}

/** The text of a file, with a note if its encoding is in doubt. */
export function readText(bytes: Uint8Array, codePage?: string): { text: string; notes: string[] } {
  const { text, encoding, assumed } = decode(bytes, { codePage });
  const start = text.slice(0, 4096);
  const controls = start.match(/[^\P{Cc}\t\n]/gu)?.length ?? 0;
  if (start.startsWith("%PDF") || controls > 4 + start.length / 20) {
    throw new AnalysisError("The file is not text. Save it as CSV, TSV or xlsx.");
  }
  const guess =
    encoding === "utf-8"
      ? "The file is UTF-8 with some invalid bytes, which were read as “\uFFFD”."
      : `The file is not Unicode, so ${encoding} was assumed. Check its accented letters.`;
  return { text, notes: assumed ? [guess] : [] };
}
