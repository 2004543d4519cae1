import { type Evidence, messageOf } from "../../../../src/checker/finding.ts";
import type { Exercise } from "../../../../src/core/exercises/exercise.ts";
import { readExercise } from "../../../../src/core/exercises/folder.ts";
import { parseDefinition } from "../../../../src/core/exercises/schema.ts";
import { check, errorsIn } from "../harness.ts";

export const EXERCISES = new URL("../../../../content/exercises/", import.meta.url).pathname;

export const builtIn = (id: string) => readExercise(EXERCISES + id);

/** A built-in exercise's errors for its solution, with `from` replaced by `to`. */
export async function errorsWith(id: string, from: string | RegExp, to: string) {
  const exercise = await builtIn(id);
  const answer = exercise.solution.replace(from, () => to);
  return errorsIn(await check(exercise, answer)).map((it) => ({ ...it, message: messageOf(it) }));
}

export function probing(setup: string, ...probes: object[]): Exercise {
  const yaml = JSON.stringify({ title: "T", probes: probes.map((it) => ({ goal: "G", ...it })) });
  const texts = { task: "", starter: "", solution: "", setup };
  return { id: "t", ...texts, ...parseDefinition(yaml, "exercise.yaml") };
}

export const sqlOf = (evidence: Evidence[]) => evidence.find((it) => it.kind === "sql")!.sql;

export const rowsIn = (evidence: Evidence[]) =>
  Object.fromEntries(evidence.flatMap((it) => (it.kind === "rows" ? [[it.caption, it.rows]] : [])));
