import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { LIMITS } from "../core/database/limits.ts";
import { nodeEngine } from "../worker/node.ts";
import { analyzeCommand } from "./analyze/options.ts";
import { gradeAssignment, isAssignment } from "./grade/assignment.ts";
import { grade } from "./grade/command.ts";
import { csvPrinter, jsonPrinter, textPrinter } from "./grade/formats.ts";
import type { Runner } from "./judge.ts";
import { type ReviewOptions, review } from "./review/command.ts";
import { reviewCommand } from "./review/options.ts";
import { addServe } from "./serve/command.ts";
import type { ExitStatus } from "./status.ts";
import { withoutControls } from "./terminal.ts";
import { verify } from "./verify/command.ts";

interface Options {
  timeLimit: number;
  encoding?: string;
  json?: boolean;
  csv?: boolean;
}

const LONGEST_TIME_LIMIT = 3600;
const REVIEW_SECONDS = 300;

const STATUS_HELP = `
Exit status:
  0  all is well
  1  an answer, an exercise or a review failed
  2  the call or its input could not be used`;

const MAIN_HELP = `
Examples:
  nflab serve
  nflab grade invoice-sheet answer.sql
  nflab verify ./my-exercise
  nflab review schema.sql
  nflab grade --help`;

const GRADE_HELP = `
An answer may be up to ${LIMITS.scriptBytes / 1e6} MB, in UTF-8, UTF-16 or a legacy code page.

Examples:
  nflab grade invoice-sheet answer.sql                   one answer, explained
  nflab grade ./my-exercise ./class --csv > marks.csv    a class, for a spreadsheet
  nflab grade invoice-sheet ada.sql bo.sql --json        for a script
  nflab grade 'LINK' ./hand-ins --csv > marks.csv        an assignment, a row per learner`;

const VERIFY_HELP = `
Examples:
  nflab verify                   every built-in exercise, and the SQL of every lesson
  nflab verify ./my-exercise     one exercise
  nflab verify ./my-exercises    every exercise in a folder`;

/** The commands, their arguments and their help. */
export function program(): Command {
  const nflab = new Command("nflab")
    .description("Serve Normal Form Lab, and grade designs and prove exercises with its checker.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(withoutControls(text)) })
    .showHelpAfterError("Add --help to see how to call it.")
    .addHelpText("after", MAIN_HELP)
    .addHelpText("afterAll", STATUS_HELP);

  nflab
    .command("grade")
    .summary("grade answers to an exercise")
    .description("Grade answers with the site's checker, each on a clean database.")
    .argument("<exercise>", "a built-in id, an exercise's folder, or an assignment's link")
    .argument("<answer...>", "a .sql file, a hand-in file, or a folder of them")
    .addOption(new Option("--json", "print an array with one object per answer").conflicts("csv"))
    .option("--csv", "print one row per answer")
    .addOption(timeLimit())
    .addOption(encoding())
    .addHelpText("after", GRADE_HELP)
    .action((exercise: string, answers: string[], options: Options) => {
      if (isAssignment(exercise)) {
        return withRunner(options, (runner) => gradeAssignment(runner, exercise, answers, options));
      }
      const printer = options.json ? jsonPrinter : options.csv ? csvPrinter : textPrinter;
      return withRunner(options, (runner) => grade(runner, exercise, answers, printer));
    });

  nflab
    .command("verify")
    .summary("prove that exercises are sound")
    .description(
      "Prove exercises: the data obeys the rules, the starter fails, the solution and right/ pass, each of wrong/ fails for its stated reason, and no file is stray.",
    )
    .argument("[folder...]", "an exercise's folder or built-in id, or a folder of exercises")
    .addOption(timeLimit())
    .addOption(encoding())
    .addHelpText("after", VERIFY_HELP)
    .action((folders: string[], options: Options) =>
      withRunner(options, (runner) => verify(runner, folders)),
    );

  analyzeCommand(nflab).addOption(encoding());
  reviewCommand(nflab)
    .addOption(timeLimit("how long one database may take", REVIEW_SECONDS))
    .addOption(encoding())
    .action((paths: string[], options: Options & ReviewOptions) =>
      withRunner(options, (runner) => review(runner, paths, options)),
    );
  addServe(nflab);

  return nflab;
}

function timeLimit(
  description = "how long one answer may take",
  usual = LIMITS.timeMs / 1000,
): Option {
  return new Option("--time-limit <seconds>", description).default(usual).argParser((text) => {
    const seconds = Number(text);
    if (seconds > 0 && seconds <= LONGEST_TIME_LIMIT) return seconds;
    throw new InvalidArgumentError(
      `Give a number of seconds above 0 and at most ${LONGEST_TIME_LIMIT}, such as 30 or 2.5.`,
    );
  });
}

function encoding(): Option {
  const description = "the code page of files that are not Unicode (default: guessed)";
  return new Option("--encoding <name>", description).argParser((name) => {
    try {
      return new TextDecoder(name).encoding;
    } catch {
      throw new InvalidArgumentError("Give a name such as windows-1252, koi8-r or shift_jis.");
    }
  });
}

async function withRunner(
  options: Options,
  command: (runner: Runner) => Promise<ExitStatus>,
): Promise<void> {
  const engine = nodeEngine();
  try {
    const timeMs = Math.ceil(options.timeLimit * 1000);
    process.exitCode = await command({ engine, timeMs, codePage: options.encoding });
  } finally {
    engine.close();
  }
}
