import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { discover } from "../../features/workbench/discover/discover.ts";
import { rank } from "../../features/workbench/discover/rank.ts";
import { ANALYSIS_LIMITS, AnalysisError, requireSize } from "../../features/workbench/limits.ts";
import { readTable, readText } from "../../features/workbench/read/read.ts";
import { type SplitTest, classify, solve, testSplit } from "../../features/workbench/solve.ts";
import { parseSplit, parseTyped } from "../../features/workbench/typed/parse.ts";
import { numeral } from "../../core/prose/words.ts";
import { EXIT, type ExitStatus, UsageError } from "../status.ts";
import { indent, inline, print, printError } from "../terminal.ts";
import { section, solutionSections, splitSection } from "./solution-text.ts";
import { tableSections } from "./table-text.ts";

export interface AnalyzeOptions {
  split?: string;
  json?: boolean;
  sheet?: string;
  headerRow?: string;
  encoding?: string;
}

/** Each form is worked out only if it is asked for. */
interface Analysis {
  json(): object;
  sections(): string[];
}

/** A file that cannot be used is reported, and the rest are still analysed. */
export async function analyze(files: string[], options: AnalyzeOptions): Promise<ExitStatus> {
  if (!/^\d+$/.test(options.headerRow ?? "0")) {
    throw new UsageError("--header-row takes the number of a row, or 0 for no header.");
  }
  let status: ExitStatus = EXIT.ok;
  const items: object[] = [];
  for (const file of files) {
    try {
      const bytes = await readBytes(file);
      const analysis = isTable(file, bytes)
        ? await ofTable(file, bytes, options)
        : ofTyped(bytes, options);
      if (options.json) items.push({ file, ...analysis.json() });
      else
        print(`${inline(file)}\n\n${indent(analysis.sections().filter(Boolean).join("\n\n"))}\n`);
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      printError(`nflab: ${inline(file)}: ${inline(error.message)}`);
      items.push({ file, error: error.message });
      status = EXIT.unusable;
    }
  }
  if (options.json) print(JSON.stringify(items, undefined, 2));
  return status;
}

async function readBytes(file: string): Promise<Uint8Array> {
  try {
    requireSize((await stat(file)).size);
    // A pipe has no size, so the reading stops by itself too.
    const bytes = await buffer(createReadStream(file, { end: ANALYSIS_LIMITS.fileBytes }));
    requireSize(bytes.length);
    return bytes;
  } catch (error) {
    const { errno } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    throw new AnalysisError(`The file cannot be read: ${getSystemErrorMap().get(errno)?.[1]}.`);
  }
}

function isTable(file: string, bytes: Uint8Array): boolean {
  if (/\.(csv|tsv|tab|xls[xm]?|ods)$/i.test(file)) return true;
  // Excel saves "Unicode Text" as .txt: tabs on every line, and no arrow.
  const start = new TextDecoder().decode(bytes.subarray(0, 4096)).replaceAll("\0", "");
  return (
    /^PK\cC\cD/.test(start) ||
    (/\t.*\r?\n.*\t/.test(start) && !/[>→(]/.test(start.replace(/\(\S*\)/g, "")))
  );
}

function verdict(test: SplitTest | undefined): object | undefined {
  return test && { lossless: test.lossless, preserving: test.preserving };
}

function ofTyped(bytes: Uint8Array, options: AnalyzeOptions): Analysis {
  const read = readText(bytes, options.encoding);
  const typed = parseTyped(read.text);
  const { attributes, dependencies, multivalued } = typed;
  const notes = [...read.notes, ...typed.notes];
  const { keys, form } = classify(attributes, typed);
  const tables = options.split === undefined ? typed.split : parseSplit(options.split, attributes);
  const split = tables.length > 0 ? testSplit(attributes, typed, tables) : undefined;
  return {
    json: () => ({
      attributes,
      dependencies,
      multivalued: multivalued.length > 0 ? multivalued : undefined,
      keys,
      normalForm: form === "4NF" ? "BCNF" : form,
      split: verdict(split),
      notes,
    }),
    sections: () => [
      section("Read as", typed.reading),
      section("Notes", notes),
      ...solutionSections(attributes, solve(attributes, typed)),
      split ? splitSection(split) : "",
    ],
  };
}

async function ofTable(
  file: string,
  bytes: Uint8Array,
  options: AnalyzeOptions,
): Promise<Analysis> {
  const table = await readTable(bytes, {
    codePage: options.encoding,
    sheet: options.sheet,
    headerRow: options.headerRow === undefined ? undefined : Number(options.headerRow),
  });
  const tables = options.split === undefined ? undefined : parseSplit(options.split, table.columns);
  const discovery = discover(table);
  const { dependencies, keys, incomplete, distinctRows } = discovery;
  if (incomplete) printError(`note: ${inline(file)}: ${incomplete.message}`);
  if (tables && (incomplete || dependencies.length > ANALYSIS_LIMITS.rules)) {
    throw new AnalysisError(
      "The data obeys too many rules to test a split against. Type the true ones in a text file, and give --split with that.",
    );
  }
  const split = tables && testSplit(table.columns, discovery, tables);
  const copies = table.rows.length - distinctRows;
  const notes = [...table.notes];
  if (copies > 0)
    notes.push(`Rows that repeat an earlier one (${numeral(copies)}) count once towards keys.`);
  return {
    json: () => ({
      rows: table.rows.length,
      attributes: table.columns,
      dependencies: dependencies.map(({ from, to }) => ({ from, to })),
      keys,
      split: verdict(split),
      incomplete: incomplete?.message,
      notes,
    }),
    sections: () => [
      ...tableSections({ ...table, notes }, discovery, rank(table, discovery)),
      split ? splitSection(split) : "",
    ],
  };
}
