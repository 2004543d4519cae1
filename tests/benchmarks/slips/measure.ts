import fc from "fast-check";
import { checkAnswer } from "../../../src/checker/check.ts";
import type { Finding } from "../../../src/checker/finding.ts";
import { sqlError } from "../../../src/checker/rules/sql-error.ts";
import type { Connection } from "../../../src/core/database/connection.ts";
import { runScript } from "../../../src/core/database/script.ts";
import { lineAndColumn } from "../../../src/core/database/statements.ts";
import { type Exercise, startingSql } from "../../../src/core/exercises/exercise.ts";
import { KINDS, type Kind, type Slip, tokensOf } from "./slips.ts";

/**
 * - `named`: the hint names the slip at its place, and any fix that it offers undoes it.
 * - `wrong fix`: it offers a fix that does not.
 * - `other advice`: it says something else, true or not.
 * - `no hint`: there are only Postgres's words.
 */
export const GRADES = ["named", "wrong fix", "other advice", "no hint"] as const;

export interface Graded {
  exercise: string;
  kind: string;
  slip: Slip;
  finding: Finding;
  grade: (typeof GRADES)[number];
  milliseconds: number;
}

/** How many slips of a kind are drawn, in search of one that Postgres refuses. */
const DRAWS = 4;

/** Makes one slip of each kind in an exercise's solution, and grades the hint for each. */
export async function gradeSlips(
  db: Connection,
  exercise: Exercise,
  seed: number,
  kinds = KINDS,
): Promise<Graded[]> {
  const sql = exercise.solution ?? "";
  await db.reset();
  const listed = db.query("select word from pg_get_keywords()").rows;
  const solution = { sql, tokens: tokensOf(sql), keywords: new Set(listed.flat() as string[]) };
  const graded: Graded[] = [];
  for (const kind of kinds) {
    const slips = kind.make(solution);
    if (slips.length === 0) continue;
    const drawing = { seed: hash(`${seed} ${exercise.id} ${kind.name}`), numRuns: DRAWS };
    for (const slip of new Set(fc.sample(fc.noBias(fc.constantFrom(...slips)), drawing))) {
      await db.reset();
      db.query(startingSql(exercise));
      const { failure } = runScript(db, slip.sql);
      if (!failure) continue;
      const start = performance.now();
      const finding = sqlError(db, slip.sql, failure);
      const milliseconds = performance.now() - start;
      const grade = await gradeOf(db, exercise, kind, slip, finding);
      graded.push({ exercise: exercise.id, kind: kind.name, slip, finding, grade, milliseconds });
      break;
    }
  }
  return graded;
}

async function gradeOf(
  db: Connection,
  exercise: Exercise,
  { says, reach }: Kind,
  slip: Slip,
  { hint, place }: Finding,
): Promise<Graded["grade"]> {
  if (!hint || !place) return "no hint";
  if (hint.corrected !== undefined && !(await isRight(db, exercise, hint.corrected))) {
    return "wrong fix";
  }
  const text = `${hint.cause} ${hint.fix}`;
  const isNear = Math.abs(place.line - lineAndColumn(slip.sql, slip.at).line) <= reach;
  const hasName = !slip.name || new RegExp(`[\`.]${slip.name}\\b`, "i").test(text);
  return says.test(text) && isNear && hasName ? "named" : "other advice";
}

/** It is the solution again, or at least an answer that passes. */
async function isRight(db: Connection, exercise: Exercise, sql: string): Promise<boolean> {
  const plain = (script: string): string =>
    tokensOf(script)
      .map(({ text }) => text)
      .join(" ");
  if (plain(sql) === plain(exercise.solution ?? "")) return true;
  return (await checkAnswer(db, exercise, sql)).verdict.passed;
}

export function hash(text: string): number {
  return [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1_000_003, 7);
}
