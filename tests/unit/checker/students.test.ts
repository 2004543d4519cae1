// Exercises written after the faults that students' public work showed. The labels are model-labelled.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { messageOf } from "../../../src/checker/finding.ts";
import { readLabels, unmetLabels } from "../../../src/cli/verify/labels.ts";
import { exerciseFolders, readExercise } from "../../../src/core/exercises/folder.ts";
import { check, db, errorsIn } from "./harness.ts";
import { unproved } from "./proofs.ts";

const STUDENTS = new URL("../../fixtures/students/", import.meta.url).pathname;

for (const folder of await exerciseFolders(STUDENTS)) {
  const exercise = await readExercise(folder);
  const read = (file: string) => readFileSync(join(folder, file), "utf8");

  describe(exercise.id, () => {
    test.for(globSync(["solution.sql", "right/*.sql"], { cwd: folder }))("%s", async (file) => {
      expect(errorsIn(await check(exercise, read(file))).map(messageOf)).toEqual([]);
    });

    test.for(globSync("wrong/*.sql", { cwd: folder }))("%s", async (file) => {
      const verdict = await check(exercise, read(file));
      expect(verdict.passed).toBe(false);
      expect(unmetLabels(readLabels(read(file)), verdict)).toEqual([]);
      expect(unproved(db, verdict)).toEqual([]);
    });
  });
}
