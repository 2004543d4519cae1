import { list, numeral, plural } from "../../../core/prose/words.ts";
import { ANALYSIS_LIMITS, AnalysisError, requireWithin } from "../limits.ts";
import { type NotedTable, claimName, quoted } from "../table.ts";
import { cleanCells, isNumber, noteSpellings, pointDecimals } from "./cells.ts";

/** Rows as the file has them, empty ones included. */
export interface RawRows {
  rows: string[][];
  notes: string[];
  separator?: string;
}

export interface ShapeOptions {
  /** The header's row, counted from 1, or 0 if there is none. It is otherwise guessed. */
  headerRow?: number;
}

/** Room for titles and a header, beyond the limit on rows. */
export const SPARE_ROWS = 50;

interface Line {
  number: number;
  cells: string[];
}

/** Finds the table among a file's rows. */
export function shapeTable(raw: RawRows, { headerRow }: ShapeOptions): NotedTable {
  const notes = [...raw.notes];
  const all = cleanCells(raw.rows, notes).map((cells, at) => ({ number: at + 1, cells }));
  const lines = all.filter(({ cells }) => cells.some(Boolean));
  if (lines.length === 0) throw new AnalysisError("It is empty: there is no header and no row.");

  const headerAt = headerRow ?? guessHeader(lines);
  const header = all[headerAt - 1]?.cells ?? [];
  const above = lines.filter(({ number }) => number < headerAt);
  if (headerAt === 0) notes.push("The first row was read as data, so the columns are numbered.");
  if (above[0]) {
    const title = quoted(above[0].cells.filter(Boolean).join(" "));
    notes.push(
      `Row ${headerAt} was taken as the header, leaving out ${plural(above.length, "row")} above it, from ${title}.`,
    );
  }
  const below = lines.filter(({ number }) => number > headerAt);
  const gaps = (below.at(-1)?.number ?? 0) - (below[0]?.number ?? 1) + 1 - below.length;
  if (gaps > 0) notes.push(`Left out ${plural(gaps, "empty row")}.`);
  const body = withoutExtras(below, header, notes);
  if (body.length === 0) throw new AnalysisError("There is a header, but no row of data below it.");
  requireWithin(body.length, ANALYSIS_LIMITS.rows, "rows");
  if (headerAt > 0 && raw.separator) checkWidths(body, header.length, notes);

  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), header.length);
  const used = new Set<number>();
  for (const cells of [header, ...body.map((line) => line.cells)]) {
    if (used.size < width) cells.forEach((cell, at) => cell && used.add(at));
    requireWithin(used.size, ANALYSIS_LIMITS.columns, "columns");
  }
  requireWithin(used.size * body.length, ANALYSIS_LIMITS.cells, "cells");
  const kept = [...used].sort((a, b) => a - b);
  if (kept.length < width) notes.push(`Left out ${plural(width - kept.length, "empty column")}.`);
  const table = {
    columns: nameColumns(header, kept, notes),
    rows: body.map(({ cells }) =>
      kept.length === width && cells.length === width ? cells : kept.map((at) => cells[at] ?? ""),
    ),
    notes,
  };
  if (raw.separator && raw.separator !== ",") pointDecimals(table, raw.separator);
  noteSpellings(table);
  return table;
}

function filled({ cells }: Line): number {
  return cells.filter(Boolean).length;
}

/** The first row that is about as full as the table. Titles and export details are narrower. */
function guessHeader(lines: Line[]): number {
  const top = lines.slice(0, SPARE_ROWS);
  const usual = top.map(filled).sort((a, b) => a - b)[Math.floor(top.length * 0.75)] ?? 1;
  const isWords = (line: Line): boolean => !line.cells.some(isNumber);
  // Where an empty row sets the table apart from what is above it, the search starts there.
  const full = top.findIndex((line) => filled(line) >= usual);
  const [before, start] = [top[full - 1], top[full]];
  const isApart = before && start && isWords(start) && start.number > before.number + 1;
  const header = top.find((line, at) => {
    if (isApart && at < full && full <= top.length / 2) return false;
    const next = top[at + 1];
    if (!next || filled(line) >= usual) return true;
    if (filled(line) === 1 && usual > 2) return false;
    // Group names come before a fuller row of words.
    const isBeforeHeader = isWords(next) && filled(next) > filled(line);
    if (isBeforeHeader && filled(line) < usual - 1 && !top.slice(at + 2).every(isWords))
      return false;
    if (filled(line) === 1) return line.cells.length > 1 && !isBeforeHeader;
    return filled(line) > usual / 2 && !line.cells[0]?.endsWith(":");
  });
  if (!header) return 0;
  // Years make good headers, but other numbers do not.
  const numbers = header.cells.filter((cell) => isNumber(cell) && !/^(19|20)\d\d$/.test(cell));
  const isCounting = numbers.length > 2 && numbers.every((it, at) => Number(it) === at + 1);
  return numbers.length * 2 >= filled(header) && !isCounting ? 0 : header.number;
}

const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt|totaal|totale|итого|合计|合計):?$/i;

/** Leaves out a repeated header, a row of units and a last row of totals. */
function withoutExtras(lines: Line[], header: string[], notes: string[]): Line[] {
  const isHeader = ({ cells }: Line): boolean =>
    header.length > 1 && header.every((name, at) => name === cells[at]);
  let body = lines.filter((line) => !isHeader(line));
  if (body.length < lines.length) {
    notes.push(`Left out ${plural(lines.length - body.length, "repeat")} of the header.`);
  }
  const [first, last] = [body[0], body.at(-1)];
  if (!first || !last || body.length < 3) return body;

  const [label = "", ...sums] = last.cells.filter(Boolean);
  const labelAt = last.cells.indexOf(label);
  const isAlone = body.every((line) => line === last || line.cells[labelAt] !== label);
  if (TOTAL.test(label) && isAlone && sums.every((cell) => /\d/.test(cell))) {
    notes.push(`Row ${last.number} looks like totals, and was left out.`);
    body = body.slice(0, -1);
  } else if (filled(last) === 1 && filled(first) > 2) {
    notes.push(`Row ${last.number} holds only ${quoted(label)}. If it is a footnote, delete it.`);
  }
  const rest = body.slice(1, SPARE_ROWS);
  const overNumbers = first.cells.filter(
    (_, at) => rest.filter(({ cells }) => isNumber(cells[at] ?? "")).length > 0.8 * rest.length,
  );
  const isUnit = (cell: string): boolean =>
    /^\D+\d?\W?$/.test(cell) && !/^(na|n\/a|null|\?)$/i.test(cell);
  if (overNumbers.some(isUnit) && !overNumbers.some(isNumber)) {
    notes.push(
      `Row ${first.number} has no numbers where the rows below do. It was read as data: if it holds units or more headings, delete it.`,
    );
  }
  return body;
}

function checkWidths(body: Line[], width: number, notes: string[]): void {
  const long = body.find(({ cells }) => cells.length > width && cells.slice(width).some(Boolean));
  if (long) {
    throw new AnalysisError(
      `Row ${long.number} has ${numeral(long.cells.length)} cells, but the header has ${numeral(width)}. Put quotation marks round any cell that holds the separator, or add the missing header.`,
    );
  }
  const short = body.filter(({ cells }) => cells.length < width);
  if (!short[0]) return;
  notes.push(
    `Filled out ${plural(short.length, "short row")} with empty cells at the end. The first is row ${short[0].number}.`,
  );
}

function nameColumns(header: string[], kept: number[], notes: string[]): string[] {
  const written = kept.map((at) => (header[at] ?? "").replace(/\s+/g, " "));
  const seen = new Set<string>();
  const taken = new Set(written.map((name) => name.toLowerCase()));
  const names = written.map((name, at) => {
    const isUsable = name !== "" && !seen.has(name);
    seen.add(name);
    return isUsable ? name : claimName(name || `column_${at + 1}`, taken);
  });
  const made = names.filter((name, at) => name !== written[at]);
  if (header.length > 0 && made.length > 0) {
    notes.push(`Blank or repeated headers were named ${list(made.map(quoted))}.`);
  }
  return names;
}
