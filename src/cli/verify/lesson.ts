import { readFile } from "node:fs/promises";
import { exercisesIn } from "../../build/course.ts";
import { lessonSetup } from "../../build/exercise-data.ts";
import { lineAndColumn } from "../../core/database/statements.ts";
import { Interruption } from "../../worker/engine.ts";
import { type Exercise, ExerciseError } from "../../core/exercises/exercise.ts";
import type { Runner } from "../judge.ts";
import { type Flaw, type Query, findBlocks } from "./blocks.ts";
import { checkEmbed } from "./embeds.ts";
import type { Problem } from "./problem.ts";

/** Finds an exercise or an example by its id. */
export type Library = (id: string) => Promise<Exercise>;

/** Runs every SQL block of a lesson, as its page does, and looks for all that it names. */
export async function verifyLesson(
  runner: Runner,
  file: string,
  library: Library,
): Promise<Problem[]> {
  const mdx = await readFile(file, "utf8");
  const { queries, embeds, flaws } = findBlocks(mdx);
  for (const query of queries) {
    const flaw = await tryBlock(runner, query, library);
    if (flaw) flaws.push(flaw);
  }
  for (const flaw of await Promise.all(embeds.map(checkEmbed))) if (flaw) flaws.push(flaw);
  const problems = flaws
    .sort((a, b) => a.line - b.line)
    .map(({ line, message }) => ({ file: `${file}:${line}`, message }));
  for (const id of exercisesIn(mdx)) {
    await library(id).catch((error: Error) =>
      problems.push({ file, message: unusable(id, error) }),
    );
  }
  return problems;
}

/** Runs some SQL that the site shows, and says how it differs from what is claimed of it. */
export async function tryQuery(
  runner: Runner,
  setup: string,
  { line, sql, fails }: Pick<Query, "line" | "sql" | "fails">,
): Promise<Flaw | undefined> {
  const lineAt = (offset: number): number => line + lineAndColumn(sql, offset).line - 1;
  try {
    const { failure, hint } = await runner.engine.call(
      "run",
      { setup, sql },
      { timeMs: runner.timeMs },
    );
    if (failure?.code === fails) return undefined;
    if (!failure) {
      return {
        line,
        message: `it should fail with ${fails}, and succeeds. Mend it, or take out \`fails\`.`,
      };
    }
    const fix = fails ? `It should fail with ${fails}.` : (hint?.fix ?? "Mend the statement.");
    return {
      line: lineAt(failure.start),
      message: `it fails with ${failure.code}: ${failure.message}. ${fix}`,
    };
  } catch (error) {
    if (!(error instanceof Interruption) || error.reason === "no-start") throw error;
    const subject = error.statement ? "this statement" : "the SQL that runs before it";
    return {
      line: lineAt(error.statement?.start ?? 0),
      message: `${subject} did not finish. ${error.message}`,
    };
  }
}

async function tryBlock(runner: Runner, query: Query, library: Library): Promise<Flaw | undefined> {
  const { exercise: id, solved, line } = query;
  let setup: string;
  try {
    setup = id ? lessonSetup(await library(id), solved) : "";
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    return { line, message: unusable(id ?? "", error) };
  }
  return tryQuery(runner, setup, query);
}

function unusable(id: string, error: Error): string {
  return `"${id}" is not the id of a usable exercise or example. ${error.message}`;
}
