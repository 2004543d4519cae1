import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Exercise } from "../../../core/exercises/exercise.ts";
import { mutantsFormat } from "../../../core/exercises/mutants.ts";
import { parseYaml } from "../../../core/exercises/schema.ts";
import { plural } from "../../../core/prose/words.ts";
import { Interruption } from "../../../worker/engine.ts";
import type { Runner } from "../../judge.ts";
import { isBuiltIn } from "../../locate.ts";
import { inline } from "../../terminal.ts";
import type { Problem } from "../problem.ts";
import { type Mutant, mutantsOf } from "./mutants.ts";

/** Lists the mutants that are also right. It is not part of the exercise that a learner gets. */
export const MUTANTS_FILE = "mutants.yaml";

/** Each mutant of a probe exercise's solution must fail, or be listed with a reason. */
export async function checkMutants(
  runner: Runner,
  folder: string,
  exercise: Exercise,
): Promise<Problem[]> {
  const file = join(folder, MUTANTS_FILE);
  const yaml = existsSync(file) ? await readFile(file, "utf8") : "";
  const listed = parseYaml(mutantsFormat, yaml, file).flatMap(({ mutants }) => mutants);
  const survivors = exercise.design ? [] : await survivorsOf(runner, exercise);
  const problem = (path: string, names: string[], message: string): Problem[] => {
    const detail = names.map((name) => `- ${inline(JSON.stringify(name))}`).join("\n");
    return names.length > 0 ? [{ file: path, message, detail, warning: !isBuiltIn(folder) }] : [];
  };
  const unexplained = survivors.filter((name) => !listed.includes(name));
  const stale = listed.filter((name) => !survivors.includes(name));
  return [
    ...problem(
      join(folder, "solution.sql"),
      unexplained,
      `the probes pass ${plural(unexplained.length, "mutant")} of it. Add a probe that each fails, or list it in ${MUTANTS_FILE} with the reason that it is also right.`,
    ),
    ...problem(file, stale, "these are not mutants that pass. Take them out."),
  ];
}

async function survivorsOf(runner: Runner, exercise: Exercise): Promise<string[]> {
  const { setup, solution } = exercise;
  const { engine, timeMs } = runner;
  const { tables = [] } = await engine.call("run", { setup, sql: solution }, { timeMs });
  const names: string[] = [];
  for (const mutant of mutantsOf(solution, tables)) {
    if (await survives(runner, exercise, mutant)) names.push(mutant.name);
  }
  return names;
}

async function survives(
  { engine, timeMs }: Runner,
  exercise: Exercise,
  { sql }: Mutant,
): Promise<boolean> {
  try {
    return await engine.call("passesProbes", { exercise, sql }, { timeMs });
  } catch (error) {
    // One that hangs or crashes Postgres has failed.
    if (error instanceof Interruption && error.reason !== "no-start") return false;
    throw error;
  }
}
