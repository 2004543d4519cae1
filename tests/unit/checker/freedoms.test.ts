// The ways in which a right design may store a value, and the wrong ones that look like them.
import { describe, expect, test } from "vitest";
import { messageOf } from "../../../src/checker/finding.ts";
import type { Exercise } from "../../../src/core/exercises/exercise.ts";
import { parseDefinition } from "../../../src/core/exercises/schema.ts";
import { check, errorsIn } from "./harness.ts";

function exerciseOf(yaml: string, setup: string): Exercise {
  const definition = parseDefinition(`title: A sheet\ntarget: 3NF\n${yaml}`, "exercise.yaml");
  return { id: "sheet", ...definition, setup, solution: "", starter: "", task: "" };
}

const SHEET = exerciseOf(
  `facts: select * from sheet
dependencies:
  - badge -> person, street, pay, share, hired, seen_at, shift
`,
  `create table sheet (badge text, person text, street text, pay text, share text, hired text, seen_at timestamp, shift text);
   insert into sheet values
    ('B7', 'Ana Ruiz', '4 Mill Lane', '$1,200.00', '85%', '1/8/2026', '2026-03-01 09:30', 'day'),
    ('B3', 'Tom Berg', '19 Quay Road', '$980.50', '100%', '11/23/2025', '2026-03-02 17:05', 'night'),
    ('B9', 'Mei Sato', '2 Elm Court', '$12,040.00', '60%', '2/14/2026', '2026-03-02 08:00', 'day'),
    ('B4', 'Ana Berg', '77 High Street', '$1,200.00', '85%', '7/1/2024', '2026-03-04 12:45', 'night'),
    ('B8', 'Oli Nash', '8 Kiln Yard', '$640.25', '40%', '12/30/2025', '2026-03-05 06:10', 'day');`,
);
const COLUMNS = ["badge", "person", "street", "pay", "share", "hired", "seen_at", "shift"];

/** One table, in which some of the sheet's columns are stored in another way. */
function stored(changes: Record<string, string>, more = ""): string {
  const columns = COLUMNS.map((name) => changes[name] ?? name).join(", ");
  return `create table staff as select ${columns} from sheet;
    alter table staff add primary key (badge); ${more}`;
}

const SWAPPED = { person: "street as person", street: "person as street" };

test.for<[string, Record<string, string>, string?]>([
  [
    "a name in parts",
    { person: "split_part(person, ' ', 1) as a, split_part(person, ' ', 2) as b" },
  ],
  ["a date and a time", { seen_at: "seen_at::date as d, seen_at::time as t" }],
  ["an amount as a number", { pay: "pay::money::numeric as amount" }],
  ["a percentage as a whole number", { share: "rtrim(share, '%')::int as s" }],
  ["a percentage as a fraction", { share: "rtrim(share, '%')::numeric / 100 as s" }],
  ["a date as a date", { hired: "to_date(hired, 'MM/DD/YYYY') as since" }],
  ["a code as a boolean", { shift: "shift = 'night' as is_late" }],
  ["a code as other words", { shift: "case shift when 'day' then 'D' else 'N' end as shift" }],
  [
    "empty columns",
    {},
    "alter table staff add deleted_at timestamp, add boss text references staff",
  ],
  [
    "swapped names that are pinned",
    SWAPPED,
    "comment on column staff.person is 'street'; comment on column staff.street is 'person'",
  ],
  ["a comment that names no attribute", {}, "comment on column staff.person is 'not the street'"],
])("%s passes", async ([, changes, more]) => {
  expect(errorsIn(await check(SHEET, stored(changes, more))).map(messageOf)).toEqual([]);
});

test.for<[string, Record<string, string>, string, RegExp]>([
  ["half of a name", { person: "split_part(person, ' ', 1) as person" }, "", /should be “\w+ \w+”/],
  [
    "a rounded amount",
    { pay: "round(pay::money::numeric) as pay" },
    "",
    /`staff.pay` differs.* 2 rows/,
  ],
  ["a time cut to its date", { seen_at: "seen_at::date" }, "", /`staff.seen_at` differs/],
  ["one damaged code", {}, "update staff set shift = 'nite' where badge = 'B3'", /“nite”/],
  ["a stray space", {}, "update staff set street = street || ' ' where badge = 'B3'", /Road␣/],
  ["swapped names", SWAPPED, "", /hold each other's values/],
  ["a false pin", {}, "comment on column staff.person is 'street'", /`staff.person`|`person`/],
])("%s fails, and is named", async ([, changes, more, told]) => {
  const [first] = errorsIn(await check(SHEET, stored(changes, more)));
  expect(first && messageOf(first)).toMatch(told);
});

test.for([
  ["poor-type", stored({ seen_at: "seen_at::text" })],
  ["own-rows", stored({}, "insert into staff (badge, person) values ('Z1', 'Test Person')")],
])("a right design gets %s advice", async ([rule, sql]) => {
  const { passed, findings } = await check(SHEET, sql!);
  expect([passed, findings.map((it) => it.rule)]).toEqual([true, expect.arrayContaining([rule])]);
});

describe("two dates that agree in all but a few of many rows", () => {
  const exercise = exerciseOf(
    "facts: select * from jobs\ndependencies:\n  - job_no -> staff_no, started\n  - staff_no -> hired\n",
    `create table jobs as
       select 5000 + n * 7 as job_no, 100 + n * 3 as staff_no, date '2020-01-01' + n * 5 as hired,
         date '2020-01-01' + n * 5 as started from generate_series(1, 300) as n;
     insert into jobs select job_no + 1, staff_no, hired, started + 400 from jobs where staff_no in (208, 511);`,
  );

  test("are told apart by those rows, under any names", async () => {
    const { passed, reading } = await check(
      exercise,
      `create table a (k int primary key, d date); create table b (k int primary key, r int references a, d date);
       insert into a select distinct staff_no, hired from jobs;
       insert into b select job_no, staff_no, started from jobs;`,
    );
    const dates = reading?.columns.filter(({ column }) => column === "d");
    expect([passed, dates?.map((it) => it.attributes)]).toEqual([true, [["hired"], ["started"]]]);
  });
});
