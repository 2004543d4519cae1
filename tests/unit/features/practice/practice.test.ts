import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { readContentFile } from "../../../../src/build/content-file.ts";
import { LEVELS, readAddress, writeAddress } from "../../../../src/features/practice/address.ts";
import { makeProblem } from "../../../../src/features/practice/problem.ts";
import { vocabulary } from "../../../../src/features/practice/vocabulary.ts";
import { closure } from "../../../../src/core/theory/closure.ts";
import { check, db, errorsIn } from "../../checker/harness.ts";

const words = await readContentFile("content/practice/version-1.yaml", vocabulary);
const seeds = Array.from({ length: 100 }, (_, at) => `learner ${at}`);

function digest(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

describe.each(LEVELS)("%s", (level) => {
  const problems = seeds.map((seed) => makeProblem(words, { level, seed }));

  test("each learner gets rows of their own", () => {
    expect(new Set(problems.map(({ setup }) => setup)).size).toBe(seeds.length);
  });

  test.each(words.domains)("$title is a sound problem", async (domain) => {
    const exercise = problems.find(({ title }) => title === domain.title)!;
    const { dependencies, facts } = exercise.design!;
    await db.reset();
    db.query(exercise.setup);
    const { columns } = db.query(facts);
    const holds = (from: readonly string[], to: string) =>
      db.query(`select from ${domain.sheet} group by ${from} having count(distinct ${to}) > 1`).rows
        .length === 0;

    const tempting = [domain.event.date, domain.party.name, domain.line.amount]
      .filter((it) => columns.includes(it))
      .map((it) => [it]);
    for (const from of [...dependencies.map((it) => it.from), ...tempting]) {
      const determined = columns.filter((to) => holds(from, to));
      expect(determined.sort(), `${from}`).toEqual(closure(from, dependencies).attributes.sort());
    }

    expect(errorsIn(await check(exercise, exercise.solution))).toEqual([]);
    const unsplit = `alter table ${domain.sheet} add primary key (${dependencies[0]!.from})`;
    expect(errorsIn(await check(exercise, unsplit))).not.toEqual([]);
  });
});

// Links are out in the world. If this fails, undo the change and make it a new generator.
test("a link gives the same problem for ever", () => {
  const pinned = LEVELS.map((level) =>
    ["Ada Lovelace", "Zoë", ...seeds].map((seed) => {
      const { id, title, setup, design } = makeProblem(words, { level, seed });
      return [id, title, setup, design?.dependencies, design?.mayLose];
    }),
  );
  expect(pinned.map((all) => `${all[0]![1]} ${digest(all)}`)).toMatchInlineSnapshot(`
    [
      "The garage's job sheet 79b6dc1c0ba17451",
      "The gardeners' visit book 3e0969676568ca45",
      "The gardeners' visit book ef6553d76f0abb47",
    ]
  `);
});

test("a name's case and spacing do not matter", () => {
  expect(makeProblem(words, { level: "3NF", seed: " ADA  lovelace" })).toEqual(
    makeProblem(words, { level: "3NF", seed: "Ada Lovelace" }),
  );
});

test("an address reads back, and a damaged one names its fault", () => {
  const address = { level: "BCNF", seed: "Zoë & co #1" } as const;
  expect(readAddress(`#${writeAddress(address)}`)).toEqual(address);
  expect(readAddress("#main")).toBeUndefined();
  expect(() => readAddress("level=3NF&seed=a")).toThrow("cut short");
  expect(() => readAddress("level=3NF&seed=a&generator=2")).toThrow("generator 2");
  expect(() => readAddress("level=9NF&seed=a&generator=1")).toThrow("level");
  expect(() => readAddress("level=3NF&seed=&generator=1")).toThrow("seed");
});
