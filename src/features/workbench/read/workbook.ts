import { type Unzipped, strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { list } from "../../../core/prose/words.ts";
import { ANALYSIS_LIMITS, AnalysisError, requireWithin } from "../limits.ts";
import { quoted } from "../table.ts";
import { type RawRows, SPARE_ROWS } from "./shape.ts";

/** One sheet of an xlsx file, as text. */
export async function readWorkbook(
  bytes: Uint8Array,
  wanted?: string,
): Promise<RawRows & { sheets: string[] }> {
  const notes = new Set<string>();
  const all = await readSheets(bytes, notes).catch((error: unknown) => {
    if (error instanceof AnalysisError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new AnalysisError(`The workbook is damaged (${cause}). Save it again, or as CSV.`);
  });
  const sheets = all.map(({ sheet }) => sheet);
  const names = list(sheets.map(quoted));
  const chosen =
    wanted === undefined
      ? (all.find(({ data }) => data.length > 1 && (data[0]?.length ?? 0) > 1) ?? all[0])
      : all.find(({ sheet }) => sheet === wanted);
  if (!chosen) throw new AnalysisError(`There is no such sheet. The workbook has ${names}.`);
  if (all.length > 1) notes.add(`Of the sheets ${names}, ${quoted(chosen.sheet)} was read.`);
  return { rows: chosen.data.map((row) => row.map(asText)), notes: [...notes], sheets };
}

async function readSheets(
  bytes: Uint8Array,
  notes: Set<string>,
): Promise<{ sheet: string; data: unknown[][] }[]> {
  const parts = unpack(bytes);
  if (!Object.keys(parts).some((path) => path.endsWith("workbook.xml"))) {
    throw new AnalysisError(
      "This zip file is not an xlsx workbook. Save the table as xlsx or CSV.",
    );
  }
  const widths = paddedWidths(strFromU8(parts["xl/styles.xml"] ?? new Uint8Array()));
  let cells = 0;
  for (const [path, part] of Object.entries(parts)) {
    if (!/worksheets\/[^/]+\.xml$/.test(path)) continue;
    const xml = asShown(strFromU8(part), widths, notes);
    cells += area(xml);
    requireWithin(cells, ANALYSIS_LIMITS.cells, "cells");
    parts[path] = strToU8(xml);
  }
  return readXlsxFile(zipSync(parts, { level: 0 }).slice().buffer, {
    trim: false,
    // A spreadsheet shows 15 digits, and stores 0.3 as 0.30000000000000004.
    parseNumber: (text) => (/^-?\d+$/.test(text) ? text : `${+Number(text).toPrecision(15)}`),
  });
}

/** No part grows past the size that it declares, so the sizes are added up before any is unzipped. */
function unpack(bytes: Uint8Array): Unzipped {
  const isNeeded = (name: string): boolean => /\.(xml|rels)$/.test(name);
  let total = 0;
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (isNeeded(name)) total += Math.max(size, originalSize);
      return false;
    },
  });
  if (total > ANALYSIS_LIMITS.unpackedBytes) {
    throw new AnalysisError(
      `The workbook unpacks to more than the limit of ${ANALYSIS_LIMITS.unpackedBytes / 1e6} MB. Save one sheet as CSV.`,
    );
  }
  return unzipSync(bytes, { filter: ({ name }) => isNeeded(name) });
}

/** The library fills in the whole rectangle up to the farthest cell, so it is measured first. */
function area(xml: string): number {
  let rows = 0;
  let columns = 0;
  for (const [, letters = "", row] of xml.matchAll(
    /<(?:\w+:)?(?:c|row) [^<>]*?\br="([A-Z]*)(\d+)"/g,
  )) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, it) => sum * 26 + it.charCodeAt(0) - 64, 0),
    );
  }
  requireWithin(rows - SPARE_ROWS, ANALYSIS_LIMITS.rows, "rows");
  return rows * columns;
}

/** For each cell style, the digits that a format such as 00000 pads a number to. */
function paddedWidths(styles: string): number[] {
  const formats = [...styles.matchAll(/<numFmt [^<>]*>/g)].map(([tag]) => tag);
  const cellStyles = styles.split(/<\/?cellXfs/)[1] ?? "";
  return [...cellStyles.matchAll(/<xf\b[^<>]*>/g)].map(([tag]) => {
    const id = /numFmtId="\d+"/.exec(tag)?.[0];
    const format = formats.find((it) => id && it.includes(id)) ?? "";
    return /formatCode="(0{2,30})"/.exec(format)?.[1]?.length ?? 0;
  });
}

/** Turns into text what the library would lose: errors such as #N/A, and a format's leading zeros. */
function asShown(xml: string, widths: number[], notes: Set<string>): string {
  if (xml.includes("<mergeCell ")) {
    notes.add("A merged cell's value was read in its first row and column, and the rest as empty.");
  }
  if (/<row [^<>]*hidden="(1|true)"|<col [^<>]*hidden="(1|true)"/.test(xml)) {
    notes.add("Hidden rows and columns were read too.");
  }
  if (/<\/f>(<v ?\/>|<v><\/v>)?<\/c>/.test(xml)) {
    notes.add(
      "Formulas with no saved result were read as empty. To get them, open and save the file.",
    );
  }
  const plain = xml
    .replace(/(<c [^<>]*)t="e"/g, '$1t="str"')
    // Cells and rows that hold only formatting can reach to the end of the sheet.
    .replace(/<c r="[^<>]*\/>/g, "")
    .replace(/<row r="[^<>]*(\/>|><\/row>)/g, "");
  if (!widths.some(Boolean)) return plain;
  return plain.replace(/<c ([^<>]*)><v>(\d+)<\/v>/g, (cell, tag: string, digits: string) => {
    const width = widths[Number(/\bs="(\d+)"/.exec(tag)?.[1])];
    if (!width || /\bt="[^n]/.test(tag)) return cell;
    return `<c ${tag.replace('t="n"', "")} t="str"><v>${digits.padStart(width, "0")}</v>`;
  });
}

function asText(cell: unknown): string {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (!(cell instanceof Date)) return String(cell ?? "");
  const moment = new Date(Math.round(cell.getTime() / 1000) * 1000).toJSON() ?? "";
  // A time of day is stored as a moment on the calendar's day zero.
  if (moment.startsWith("1899-12-3")) return moment.slice(11, 19);
  return moment.slice(0, 19).replace("T00:00:00", "").replace("T", " ");
}
