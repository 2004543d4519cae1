import { join } from "node:path";
import { expect, test } from "vitest";
import { BUILT_IN } from "../../../../src/cli/locate.ts";
import { readExercise } from "../../../../src/core/exercises/folder.ts";
import { gradeSlips } from "../../../benchmarks/slips/measure.ts";
import { db } from "./harness.ts";

test.each(["bike-parts-split", "gym-plan-audit", "swim-school-places-left"])(
  "the hints name the slips that are made in the solution of %s",
  async (id) => {
    const graded = await gradeSlips(db, await readExercise(join(BUILT_IN, id)), 1);
    const missed = graded.filter(({ grade }) => grade !== "named");
    expect(graded.length).toBeGreaterThan(7);
    expect(missed.map(({ slip, finding }) => [slip.sql, finding.headline])).toEqual([]);
  },
);
