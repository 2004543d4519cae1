import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Exercise, ExerciseError } from "../../core/exercises/exercise.ts";
import { openExercise } from "../../core/exercises/folder.ts";
import { type Runner, audit, inFolder } from "../judge.ts";
import { locateFolder } from "../locate.ts";
import { EXIT, type ExitStatus, UsageError } from "../status.ts";
import { formatGrid, inline, noteEncoding, printError } from "../terminal.ts";
import { findAnswers } from "./files.ts";
import type { Printer } from "./formats.ts";
import { markFile } from "./mark.ts";
import { progressLine } from "./progress.ts";

/** `nflab grade`: judges each answer to one exercise, and prints the marks in order. */
export async function grade(
  runner: Runner,
  name: string,
  paths: string[],
  startPrinter: () => Printer,
): Promise<ExitStatus> {
  const folder = await locateFolder(name);
  const files = await findAnswers(paths);
  if (!paths.some((path) => existsSync(path))) {
    throw new UsageError(`there is no such file or folder: ${paths.map(inline).join(", ")}`);
  }
  const exercise = await soundExercise(runner, folder);

  const printer = startPrinter();
  const progress = progressLine(files.length);
  let status: ExitStatus = EXIT.ok;
  try {
    for (const [index, file] of files.entries()) {
      const mark = await inFolder(folder, markFile(runner, exercise, file));
      progress.clear();
      printer.add(mark);
      if (mark.refused === "unreadable") {
        printError(`nflab: ${inline(file)}: ${mark.findings[0]?.headline}`);
        status = EXIT.unusable;
      } else if (!mark.passed && status === EXIT.ok) status = EXIT.failed;
      progress.show(index + 1);
    }
  } finally {
    progress.clear();
    printer.end();
  }
  return status;
}

/** On data that breaks its own rules, right answers would be refused. */
async function soundExercise(runner: Runner, folder: string): Promise<Exercise> {
  const { exercise, assumed } = await openExercise(folder, runner.codePage);
  for (const { file, encoding } of assumed) noteEncoding(file, encoding);
  const {
    breaches: [breach],
  } = await inFolder(folder, audit(runner, exercise));
  if (!breach) return exercise;
  throw new ExerciseError(`${join(folder, "setup.sql")}: ${breach.message}\n${formatGrid(breach)}`);
}
