import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { resetSession, runAnswer } from "../../../src/checker/answer.ts";
import { type Finding, messageOf } from "../../../src/checker/finding.ts";
import { rolledBack } from "../../../src/core/database/connection.ts";
import { type Exercise, startingSql } from "../../../src/core/exercises/exercise.ts";
import { exerciseFolders, readExercise } from "../../../src/core/exercises/folder.ts";
import { FIXTURES, check, db, errorsIn } from "./harness.ts";

/** These point at a place in the script or quote Postgres, and have no rows to show. */
const SELF_EVIDENT = ["sql-error", "cannot-judge"];

function label(answer: string, name: string): string | undefined {
  return new RegExp(`^-- ${name}: (.*)`, "m").exec(answer)?.[1];
}

async function expectEvidenceRuns(exercise: Exercise, answer: string, findings: Finding[]) {
  const statements = findings
    .filter(({ rule }) => rule !== "failed-probe")
    .flatMap(({ evidence }) => evidence.filter((it) => it.kind === "sql"));
  if (statements.length === 0) return;
  await db.reset();
  db.query(startingSql(exercise));
  runAnswer(db, answer);
  resetSession(db);
  for (const { sql } of statements) {
    const result = rolledBack(db, () => db.query(`set constraints all immediate; ${sql}`));
    expect(result.command, sql).toMatch(/^(INSERT 0|SELECT) [1-9]/);
  }
}

async function expectSuggestionsMend(exercise: Exercise, answer: string, findings: Finding[]) {
  const mendable = findings.filter(({ suggestion }) => suggestion);
  if (mendable.length === 0) return;
  const mends = mendable.map(({ suggestion }) => suggestion).join("\n");
  const after = await check(exercise, `${answer};\ncommit; reset role;\n${mends}`);
  const unmended = findings.filter((it) => !mendable.includes(it)).map(({ rule }) => rule);
  expect(unmended, mends).toEqual(expect.arrayContaining(errorsIn(after).map(({ rule }) => rule)));
  const left = after.findings.map(({ headline }) => headline);
  for (const { headline } of mendable) expect(left).not.toContain(headline);
}

for (const folder of await exerciseFolders(FIXTURES)) {
  const exercise = await readExercise(folder);
  const answers = globSync(["solution.sql", "right/*.sql", "wrong/*.sql"], { cwd: folder })
    .map((file) => [file, readFileSync(join(folder, file), "utf8")] as const)
    // Only the engine can stop a script that never ends.
    .filter(([, answer]) => label(answer, "expect") !== "timeout");

  describe(exercise.id, () => {
    test.for(answers)("%s", async ([, answer]) => {
      const verdict = await check(exercise, answer);
      const errors = errorsIn(verdict);
      const expected = label(answer, "expect")?.split(/\s*\|\s*/);
      const causes = expected ? Number(label(answer, "causes") ?? 1) : 0;
      expect(errors.map(messageOf)).toHaveLength(causes);
      expect(verdict.passed).toBe(!expected);
      expect(verdict.goals.every(({ state }) => state === "met")).toBe(!expected);
      for (const { rule, evidence } of errors) {
        expect(expected).toContain(rule);
        if (!SELF_EVIDENT.includes(rule)) expect(evidence).not.toEqual([]);
      }
      const advice = label(answer, "advice");
      if (advice) expect(verdict.findings.map(({ rule }) => rule)).toContain(advice);

      await expectEvidenceRuns(exercise, answer, verdict.findings);
      await expectSuggestionsMend(exercise, answer, verdict.findings);
    });
  });
}
