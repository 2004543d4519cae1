import { join } from "node:path";
import { tokenize } from "../../core/database/lexer.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import type { Contents } from "./files.ts";
import type { Problem } from "./problem.ts";

/** What the course asks of its own exercises, beyond their being sound. */
export function checkStandard(folder: string, exercise: Exercise, contents: Contents): Problem[] {
  const isExplained = tokenize(exercise.solution).some(({ kind }) => kind === "comment");
  const demands: [met: boolean, name: string, need: string][] = [
    [exercise.task.trim() !== "", "task.md", "a task. Write one that states all that is checked"],
    [exercise.hints.length >= 2, "exercise.yaml", "two hints or more. Add them under `hints`"],
    [isExplained, "solution.sql", "an explained solution. Add a comment that says why it is right"],
    [contents.right.length >= 1, "right", "another right answer. Add one as a .sql file"],
    [contents.wrong.length >= 2, "wrong", "two typical mistakes or more. Add them as .sql files"],
  ];
  return demands
    .filter(([met]) => !met)
    .map(([, name, need]) => ({
      file: join(folder, name),
      message: `a built-in exercise needs ${need}.`,
    }));
}
