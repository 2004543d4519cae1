import { expect, test } from "vitest";
import { check, errorsIn } from "../harness.ts";
import { builtIn, errorsWith, probing } from "./course.ts";

test.for([
  ["helpdesk-tenant-policies", /alter table \w+ enable row level security;/g, ""],
  ["purchase-parcels", "create table parcels", "create table parcel"],
  ["campsite-payments", /check \([^;]*\)/g, "check (true)"],
  ["gym-plan-audit", /create trigger[^]*/, ""],
  ["invoice-big-lines", "> 100", "> 1"],
] as const)("one cause gives one finding in %s", async ([id, from, to]) => {
  expect(await errorsWith(id, from, to)).toHaveLength(1);
});

test("two causes give two", async () => {
  const errors = await errorsWith("fun-run-entry-rules", /alter (runner|fee) set not null,/g, "");
  expect(errors.map(({ headline }) => headline)).toEqual([
    "Not yet true: An entry with no runner is refused.",
    "Not yet true: An entry with no fee is refused.",
  ]);
});

test("columns in the wrong order are named as that", async () => {
  const [error] = await errorsWith("bike-supplier-list", "supplier, phone", "phone, supplier");
  expect(error!.message).toMatch(/in the wrong columns.*by position/);
  expect(error!.message).not.toContain("distinct");
});

test("a legal write that is refused is told which constraint refused it", async () => {
  const [error] = await errorsWith("helpdesk-tenant-keys", /;\s*$/, " match full");
  expect(error!.explanation).toMatch(/That constraint is `FOREIGN KEY .* MATCH FULL`/);
  expect(error!.nextStep).not.toContain("nullable");
});

test("an error in a trigger is shown with its function, its line and its notices", async () => {
  const exercise = probing("create table t (n int)", { run: "insert into t values (0)" });
  const [error] = errorsIn(
    await check(
      exercise,
      `create function halve() returns trigger language plpgsql as $$ begin
         raise notice 'n is %', new.n;
         new.n := 1 / new.n; return new;
       end $$;
       create trigger halve before insert on t for each row execute function halve()`,
    ),
  );
  expect(error!.explanation).toContain("line 3 of the function `halve()`");
  expect(error!.evidence.at(-1)).toMatchObject({ rows: [["NOTICE: n is 0"]] });
});

test.for([
  ["select distinct 1 -- left join", "Fall back."],
  ["select 1 from (values (1)) a LEFT  outer\nJOIN (values (1)) b on true", "Joined."],
  ["select 'left'; select 2 as join", "Fall back."],
  ["select 1, 2", ""],
  ["select 7 union all select 7", "Repeated."],
  ["select distinct 7 union all select 7", "Fall back."],
  ["select 1 / (n - 1) from generate_series(2, 1, -1) n limit 1", "Fall back."],
])("the advice for %j is %j", async ([answer, said]) => {
  const exercise = probing("", {
    run: "{{answer}}",
    rows: [7],
    advice: [
      { has: "full join | left ... join", say: "Joined." },
      { when: "repeated", lacks: "distinct", say: "Repeated." },
      "Fall back.",
    ],
  });
  expect(errorsIn(await check(exercise, answer!))[0]!.nextStep).toBe(said);
});

test("a changed row is shown before and after", async () => {
  const exercise = await builtIn("bank-card-limits");
  const answer = `${exercise.solution} update cards set credit_limit = 5 where card_no = '0000-52'`;
  expect(errorsIn(await check(exercise, answer))).toMatchObject([
    {
      evidence: [
        { rows: [["0000-52", "35", "credit", "400"]] },
        { rows: [["0000-52", "35", "credit", "5"]] },
      ],
    },
  ]);
});
