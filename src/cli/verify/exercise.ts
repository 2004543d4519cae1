import { join } from "node:path";
import { type Exercise, ExerciseError } from "../../core/exercises/exercise.ts";
import { openExercise } from "../../core/exercises/folder.ts";
import { readAnswer } from "../answer-file.ts";
import { type Runner, audit, inFolder } from "../judge.ts";
import { isBuiltIn } from "../locate.ts";
import { formatGrid, noteEncoding } from "../terminal.ts";
import { type Sample, checkSample } from "./answers.ts";
import { type Contents, listContents } from "./files.ts";
import { checkMutants } from "./mutation/survivors.ts";
import type { Problem } from "./problem.ts";
import { checkStandard } from "./standard.ts";

/** Everything that is wrong with the exercise in a folder. */
export async function verifyExercise(runner: Runner, folder: string): Promise<Problem[]> {
  const contents = await listContents(folder);
  const problems = [...contents.strays];
  try {
    const { exercise, assumed } = await openExercise(folder, runner.codePage);
    for (const { file, encoding } of assumed) noteEncoding(file, encoding);
    if (isBuiltIn(folder)) problems.push(...checkStandard(folder, exercise, contents));
    const breaches = await checkData(runner, folder, exercise, (message) =>
      problems.push({ file: join(folder, "exercise.yaml"), message, warning: true }),
    );
    // Verdicts mean nothing on data that breaks the rules.
    if (breaches.length > 0) return [...problems, ...breaches];
    const misjudged = await inFolder(folder, checkSamples(runner, folder, exercise, contents));
    problems.push(...misjudged);
    if (misjudged.length === 0) problems.push(...(await checkMutants(runner, folder, exercise)));
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    problems.push({ message: error.message });
  }
  return problems;
}

/** The rules that the exercise's own data breaks. */
export async function checkData(
  runner: Runner,
  folder: string,
  exercise: Exercise,
  warn?: (message: string) => void,
): Promise<Problem[]> {
  const { breaches, warnings } = await inFolder(folder, audit(runner, exercise));
  for (const warning of warnings) warn?.(warning);
  return breaches.map((breach) => ({
    file: join(folder, "setup.sql"),
    message: breach.message,
    detail: formatGrid(breach),
  }));
}

async function checkSamples(
  runner: Runner,
  folder: string,
  exercise: Exercise,
  contents: Contents,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  const samples: Sample[] = [
    { kind: "starter", file: join(folder, "starter.sql"), sql: exercise.starter },
    { kind: "right", file: join(folder, "solution.sql"), sql: exercise.solution },
  ];
  for (const kind of ["right", "wrong"] as const) {
    for (const file of contents[kind]) {
      const answer = await readAnswer(file, exercise, runner.codePage);
      if ("cause" in answer) {
        problems.push({ file, message: `${answer.reason} ${answer.fix}` });
        continue;
      }
      if (answer.assumed) noteEncoding(file, answer.encoding);
      samples.push({ kind, file, sql: answer.text });
    }
  }
  for (const sample of samples) problems.push(...(await checkSample(runner, exercise, sample)));
  return problems;
}
