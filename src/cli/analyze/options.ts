import type { Command } from "commander";
import { ANALYSIS_LIMITS } from "../../features/workbench/limits.ts";
import { numeral } from "../../core/prose/words.ts";
import type { AnalyzeOptions } from "./command.ts";

const HELP = `
A table may have up to ${ANALYSIS_LIMITS.fileBytes / 1e6} MB, ${numeral(ANALYSIS_LIMITS.rows)} rows and ${ANALYSIS_LIMITS.columns} columns.

Examples:
  nflab analyze orders.csv                       the rules that hold in the data
  nflab analyze rules.txt                        keys, normal form and designs, step by step
  nflab analyze rules.txt --split "A,B; B,C"     and a test of your own split`;

/** Adds `analyze`. Its readers load only when it is called. */
export function analyzeCommand(nflab: Command): Command {
  return nflab
    .command("analyze")
    .summary("find the dependencies, keys and normal form of a table")
    .description("Discover the dependencies in a table, or work through typed ones.")
    .argument("<file...>", "a .csv, .tsv or .xlsx table, or a text file of dependencies")
    .option("--split <tables>", 'test a split, such as "A,B; B,C"')
    .option("--json", "print an array with one object per file")
    .option("--sheet <name>", "the sheet of a workbook (default: the first with rows)")
    .option("--header-row <number>", "the header's row, or 0 for none (default: guessed)")
    .addHelpText("after", HELP)
    .action(async (files: string[], options: AnalyzeOptions) => {
      const { analyze } = await import("./command.ts");
      process.exitCode = await analyze(files, options);
    });
}
