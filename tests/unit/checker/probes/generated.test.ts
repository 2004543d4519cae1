import { describe, expect, test } from "vitest";
import { runScript } from "../../../../src/core/database/script.ts";
import { exerciseFolders, readExercise } from "../../../../src/core/exercises/folder.ts";
import { openOwn, toOwn, withheld } from "../../../../src/features/classroom/own-exercise.ts";
import { check, db, errorsIn } from "../harness.ts";
import { EXERCISES, builtIn, errorsWith, probing, rowsIn, sqlOf } from "./course.ts";

const SHOP = `create table "Shops" (id int generated always as identity primary key, "Name" text not null unique);
  create table sales (no text primary key, shop int not null references "Shops", pence int, "on" date);
  insert into "Shops" ("Name") values ('Ash'), ('O''Hara');
  insert into sales values ('S-01', 1, 10, '2026-01-01'), ('S-02', 2, 20, null);`;

describe("data sets", () => {
  const sameAs = "select shop, sum(pence) from sales group by shop";
  const exercise = probing(SHOP, { run: "{{answer}}", sameAs, data: ['"Shops"', "sales"] });

  test("pass another way to write the query", async () => {
    const answer = "select distinct shop, sum(pence) over (partition by shop) from sales";
    expect((await check(exercise, answer)).passed).toBe(true);
  });

  test("catch a query that fits the sample, on the fewest rows, and the same ones each time", async () => {
    const answer = sameAs.replace("sum(", "sum(distinct ");
    const verdict = await check(exercise, answer);
    const rows = rowsIn(verdict.findings[0]!.evidence);
    const [first, second, ...more] = rows["Tried with these rows in `sales`"]!;
    expect(rows['Tried with these rows in `"Shops"`']).toHaveLength(1);
    expect([second!.slice(1, 3), more]).toEqual([first!.slice(1, 3), []]);
    expect(rows.Expected).toEqual([[first![1], String(2 * Number(first![2]))]]);
    expect(rows.Returned).toEqual([first!.slice(1, 3)]);
    expect(await check(exercise, answer)).toEqual(verdict);
    expect(db.query("select no from sales").rows).toEqual([["S-01"], ["S-02"]]);
  });

  test.for([
    ["NULLs", "select shop, sum(coalesce(pence, 0)) from sales group by shop"],
    ["empty groups", 'select id, sum(pence) from "Shops" left join sales on shop = id group by id'],
    ["several rows in a group", "select shop, pence from sales"],
  ])("have %s", async ([, answer]) => {
    expect((await check(exercise, answer!)).passed).toBe(false);
  });
});

describe("writes on a copy", () => {
  test("shrink to the one write that matters, and to the one column", async () => {
    const [error] = await errorsWith("playlist-length", "or update or", "or update of seconds or");
    expect(sqlOf(error!.evidence)).toMatch(
      /^update tracks set playlist_id = \d\nwhere track_id = \d+;\nselect/,
    );
  });

  test("keep the earlier write that a fault needs, and can be run again", async () => {
    const [error] = await errorsWith(
      "bakery-live-totals",
      "takings = t.takings + new.amount;",
      "takings = t.takings + new.amount where t.sale_count > 0 or tg_op = 'UPDATE';",
    );
    const { results, failure } = runScript(db, sqlOf(error!.evidence));
    expect(failure).toBeUndefined();
    const [copy, truth] = results.splice(-2).map(({ rows }) => rows.sort());
    expect(results.length).toBeOneOf([2, 3]);
    expect(copy).not.toEqual(truth);
  });

  test("notice a trigger that keeps the copy right by cancelling the write", async () => {
    const [error] = await errorsWith("helpdesk-region-copy", "return new", "return old");
    expect(error!.message).toMatch(/`tickets` does not hold what was written.*must return `new`/);
  });
});

describe("rules", () => {
  const exercise = probing(SHOP, {
    changes: ["insert sales", "update sales"],
    values: { pence: [1, 0, null], '"on"': ["2026-01-01", "2026-01-02"] },
    rules: [
      { goal: "Positive", brokenBy: "select * from sales where pence <= 0" },
      {
        goal: "One a day",
        brokenBy:
          'select shop from sales where "on" is not null group by shop, "on" having count(*) > 1',
      },
    ],
  });
  const [CHECK, KEY] = ["check (pence > 0)", 'unique (shop, "on")'];
  const adding = (...rules: string[]) => `alter table sales add ${rules.join(", add ")};`;
  const trigger = (events: string) => `${adding(KEY)}
    create function refuse() returns trigger language plpgsql as $$ begin raise 'no'; end $$;
    create trigger t before ${events} on sales for each row when (new.pence < 1) execute function refuse()`;

  test.for([
    ["constraints", adding(CHECK, KEY), "met met met"],
    ["a deferred key", adding(CHECK, `${KEY} deferrable initially deferred`), "met met met"],
    ["a trigger", trigger("insert or update"), "met met met"],
    ["a trigger that misses updates", trigger("insert"), "met unmet met"],
    ["a moved boundary", adding("check (pence >= 0)", KEY), "met unmet met"],
    ["a key that is too wide", adding(CHECK, 'unique (shop, "on", pence)'), "met met unmet"],
    ["a key that is too narrow", adding(CHECK, "unique (shop)"), "unmet met met"],
    ["a refused NULL", adding("check (coalesce(pence, 0) > 0)", KEY), "unmet met met"],
    ["rows that break a rule", "update sales set pence = 0", "unknown unmet unknown"],
    ["a dropped column", "alter table sales drop pence", "unmet unknown unknown"],
  ])("judge %s", async ([, answer, states]) => {
    const verdict = await check(exercise, answer!);
    expect(verdict.goals.map(({ state }) => state).join(" ")).toBe(states);
    expect(errorsIn(verdict)).toHaveLength(states!.includes("unmet") ? 1 : 0);
  });
});

test.for([
  [{ run: "select 1", sameAs: "select 1", data: "sale" }, "setup.sql makes no table sale"],
  [{ run: "select 1", data: "sales", values: { penny: [1] } }, "no table has penny"],
  [{ run: "select 1", data: "sales", values: { pence: ["x"] } }, 'for type integer: "x"'],
  [{ run: "select 1", data: "sales", values: { "no, pence": [1] } }, "one value for each column"],
  [{ run: "select 1", sameAs: "select 1", changes: "insert tips (a)" }, "give it `values`"],
  [{ keeps: "sale" }, 'relation "sale" does not exist'],
] as const)("the author is told what is wrong with %j", async ([probe, told]) => {
  await expect(check(probing(SHOP, probe), "")).rejects.toThrow(told);
});

test("every probe of the course survives a link", async () => {
  for (const folder of await exerciseFolders(EXERCISES)) {
    const exercise = await readExercise(folder);
    expect(openOwn(toOwn(exercise)).probes, folder).toEqual(exercise.probes);
  }
});

test("withholding the solution changes no verdict", async () => {
  const exercise = await builtIn("bank-card-limits");
  const linked = openOwn(toOwn(withheld(exercise, { hints: false, solutions: false })));
  for (const answer of [exercise.solution, exercise.solution.replace("> 0", ">= 0")]) {
    expect(await check(linked, answer)).toEqual(await check(exercise, answer));
  }
});
