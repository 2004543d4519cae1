import Papa from "papaparse";
import { ANALYSIS_LIMITS, AnalysisError, requireWithin } from "../limits.ts";
import { type RawRows, SPARE_ROWS } from "./shape.ts";

const SEPARATORS = new Map([
  ["\t", "tabs"],
  [";", "semicolons"],
  [",", "commas"],
  ["|", "bars"],
]);

const SAMPLE_CHARACTERS = 200_000;
const SAMPLE_ROWS = 100;

/** Cuts text into rows of cells, at whichever separator it uses. */
export function splitDelimited(source: string): RawRows {
  const notes: string[] = [];
  // What is taken out leaves its line, so that row numbers stay true.
  let text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  if (/^\s*```/.test(text)) {
    text = text.replace(/^```.*$/gm, "");
    notes.push("The code fence round the table was left out.");
  }
  if (/^\s*(\[\s*\{|\{\s*"|<(\?xml|!doctype|html|table))/i.test(text)) {
    throw new AnalysisError("This is JSON, HTML or XML. Save the table as CSV, TSV or xlsx.");
  }
  const declared = /^"?sep=([^"\n])"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const separator = declared?.[1] ?? guessSeparator(text);
  const name = SEPARATORS.get(separator) ?? `“${separator}”`;
  if (declared) notes.push(`The “sep=” line says that cells are separated by ${name}.`);
  else if (separator !== ",") notes.push(`Cells were taken to be separated by ${name}.`);
  if (separator === "|") text = text.replace(/^\|? ?:?-{3}[-:|+ ]*$/gm, "");

  const { rows, fault } = parse(text, separator, ANALYSIS_LIMITS.rows + SPARE_ROWS);
  if (fault === undefined) return { rows, notes, separator };
  if (separator === "\t") {
    // A spreadsheet does not escape the quotes in copied cells.
    notes.push("Quotation marks do not pair up, so they were read as part of the cells.");
    return { rows: parse(text, separator, ANALYSIS_LIMITS.rows, false).rows, notes, separator };
  }
  throw new AnalysisError(
    `Row ${fault} has a quotation mark that is not closed at the end of its cell. Close it, and write "" for one inside a cell.`,
  );
}

interface Parsed {
  rows: string[][];
  /** The first row with a stray quotation mark. */
  fault?: number;
}

function parse(text: string, separator: string, most: number, quotes = true): Parsed {
  const parsed: Parsed = { rows: [] };
  let filled = 0;
  let cells = 0;
  Papa.parse<string[]>(quotes ? withoutPadding(text, separator) : text, {
    delimiter: separator,
    newline: "\n",
    fastMode: quotes ? undefined : true,
    step({ data, errors }) {
      const isFilled = data.some(Boolean);
      parsed.rows.push(isFilled ? data : NO_CELLS);
      if (errors.length > 0) parsed.fault ??= parsed.rows.length;
      if (isFilled) [filled, cells] = [filled + 1, cells + data.length];
      if (filled > most) requireWithin(filled, ANALYSIS_LIMITS.rows, "rows");
      if (parsed.rows.length > SHEET_ROWS) requireWithin(Infinity, ANALYSIS_LIMITS.rows, "rows");
      requireWithin(cells, ANALYSIS_LIMITS.cells, "cells");
    },
  });
  return parsed;
}

const NO_CELLS: string[] = [];

/** A spreadsheet may export all of its rows, however few are filled. */
const SHEET_ROWS = 2 ** 20 + 1;

/** Takes the spaces from before an opening quote, as in `a, "b, c"`, which would hide it. */
function withoutPadding(text: string, separator: string): string {
  if (!SEPARATORS.has(separator) || !text.includes(' "')) return text;
  const quotedCell = new RegExp(`(^|[\\n${separator}]) *("[^"]*(?:""[^"]*)*")`, "g");
  return text.replace(quotedCell, "$1$2");
}

/** The separator that cuts the most rows to one width. Of equals, the least likely in prose wins. */
function guessSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scored = [...SEPARATORS.keys()].map((delimiter) => {
    const { data } = Papa.parse<string[]>(withoutPadding(sample, delimiter), {
      delimiter,
      newline: "\n",
      preview: SAMPLE_ROWS,
    });
    const widths = data.map((row) => row.length).filter((width) => width > 1);
    const alike = widths.map((width) => widths.filter((other) => other === width).length);
    // A separator that only some rows have is part of their text.
    const lines = data.filter((row) => row.join("").trim()).length;
    return {
      delimiter,
      score: widths.length * 2 > lines ? widths.length + Math.max(0, ...alike) : 0,
    };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best?.score ? best.delimiter : ",";
}
