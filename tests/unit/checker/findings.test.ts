import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Verdict, messageOf } from "../../../src/checker/finding.ts";
import { readExercise } from "../../../src/core/exercises/folder.ts";
import { FIXTURES, check, errorsIn } from "./harness.ts";

async function verdictOn(id: string, file: string, more = ""): Promise<Verdict> {
  const answer = readFileSync(join(FIXTURES, id, `${file}.sql`), "utf8");
  return check(await readExercise(join(FIXTURES, id)), answer + more);
}

describe("wording", () => {
  test.for([
    ["flights", "departures-in-a-temporary-table", "only in the temporary table `departures`"],
    ["course-books", "only-views", "only in the view"],
    ["lifeboat-crew", "sheet-copied-under-new-names", "only in `crew`, which counts as a backup"],
    ["gift-checkboxes", "checkboxes-left-in-the-sheet", "`red`, `blue` and `green` hold"],
    ["clinic-phones", "phone-as-primary-key", "choose a key with more columns"],
    ["hotel", "total-stored", "Leave `total` out, since it can be computed"],
    ["hotel", "flag-on-the-stay", "Move `v` to `guests`"],
    ["enrolments", "id-serial-added-to-the-sheet", "Likewise, `course_code` determines"],
    ["league", "away-id-aimed-at-the-matches", "its foreign key references `m`"],
    ["league", "foreign-key-not-enforced", "its foreign key is not enforced"],
    ["shop-orders", "right-names-swapped-prices", "hold each other's values"],
    [
      "small-integers",
      "numbers-stored-for-ids",
      "filled with values of `a`, but its foreign key reads them as `id`",
    ],
  ] as const)("%s: %s", async ([id, mistake, told]) => {
    const errors = errorsIn(await verdictOn(id, `wrong/${mistake}`));
    expect(errors.map(messageOf)).toEqual([expect.stringContaining(told)]);
  });

  test("a lost rule is broken in the tables concerned, and no others", async () => {
    const [finding] = errorsIn(await verdictOn("shop-orders", "wrong/city-split-off-by-customer"));
    const sql = finding?.evidence.find((it) => it.kind === "sql")?.sql;
    expect(sql).toContain("insert into customers");
    expect(sql).not.toMatch(/products|order/);
  });
});

describe("advice", () => {
  const adviceIn = ({ findings }: Verdict): string[] => findings.map(({ rule }) => rule);

  test.for([
    ["nullable-column", "alter table teams alter city drop not null;"],
    ["unindexed-foreign-key", "drop index away;"],
    ["poor-type", "alter table matches alter day type text;"],
    ["strict-key", "alter table matches add unique (day, home);"],
    ["needless-table", "create table notes (id int primary key);"],
    ["mixed-naming", 'alter table matches add "kickOff" time, add full_time time;'],
    ["misleading-name", "alter table matches rename hg to away_goals;"],
    ["unique-as-primary-key", "alter table matches drop constraint matches_pkey, add unique (no);"],
    ["open-transaction", "begin;"],
  ] as const)("%s is given for its cause alone, and fails nothing", async ([rule, cause]) => {
    const indexes = "create index on matches (home); create index away on matches (away);";
    const verdict = await verdictOn("league", "solution", indexes + cause);
    expect(adviceIn(verdict)).toEqual([rule]);
    expect(verdict.passed).toBe(true);
  });

  test("polish waits until the design passes", async () => {
    expect(adviceIn(await verdictOn("league", "wrong/one-score-mistyped"))).toEqual(["lost-data"]);
  });
});

describe("the checklist", () => {
  const labels = ({ goals }: Verdict, state: string): string[] =>
    goals.filter((goal) => goal.state === state).map(({ label }) => label);

  test.for([
    ["clinic-phones", "1NF"],
    ["vet-cards", "1NF 2NF"],
    ["flights", "1NF 2NF 3NF BCNF"],
    ["guides", "1NF 2NF 3NF BCNF 4NF"],
  ] as const)("of %s stops at its target", async ([id, forms]) => {
    const met = labels(await verdictOn(id, "solution"), "met").join();
    expect(met.match(/\w+NF/g)?.join(" ")).toBe(forms);
  });

  test("marks the one goal that is unmet", async () => {
    const verdict = await verdictOn("league", "wrong/no-foreign-key-for-away");
    expect(labels(verdict, "unmet")).toEqual(["Foreign keys tie the tables"]);
    expect(labels(verdict, "unknown")).toEqual([]);
  });

  test("claims nothing about the rows while an attribute is missing", async () => {
    const verdict = await verdictOn("league", "wrong/away-goals-forgotten");
    expect(labels(verdict, "unknown")).toContain("Every row and value is kept");
  });

  test("claims nothing at all when the script fails", async () => {
    const verdict = await verdictOn("allotments", "wrong/reads-the-hidden-notes");
    expect(labels(verdict, "unknown")).toHaveLength(verdict.goals.length);
    expect(labels(verdict, "unknown")).toContain("A plot can grow");
  });
});
