import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { getExercise } from "../../../../src/build/exercises.ts";
import { prepare } from "../../../../src/checker/answer.ts";
import { checkAnswer } from "../../../../src/checker/check.ts";
import { sampleOf } from "../../../../src/components/widgets/load.ts";
import { briefOf } from "../../../../src/components/widgets/sort/brief.ts";
import { MOST_SPURIOUS } from "../../../../src/components/widgets/sort/join.ts";
import { reviewSort } from "../../../../src/components/widgets/sort/review.ts";
import { tablesSql } from "../../../../src/features/workbench/table-sql.ts";
import { type Connection, rolledBack } from "../../../../src/core/database/connection.ts";
import type { Exercise } from "../../../../src/core/exercises/exercise.ts";
import { parseDefinition } from "../../../../src/core/exercises/schema.ts";
import { openPostgres } from "../../support/postgres.ts";

let db: Connection;
beforeAll(async () => {
  db = await openPostgres();
});

function sheet(columns: string, rows: string, yaml: string): Exercise {
  return {
    ...parseDefinition(`title: Sheet\nfacts: select * from sheet\n${yaml}`, "exercise.yaml"),
    id: "sheet",
    setup: `create table sheet as select * from (values ${rows}) as given (${columns})`,
    task: "",
    starter: "",
    solution: "",
  };
}

const tuition = sheet(
  "pupil, subject, tutor",
  "('Ada','Maths','Roe'), ('Ben','Maths','Roe'), ('Ada','Art','Poe'), ('Cy','Maths','Fox'), ('Cy','Art','Poe')",
  "target: BCNF\ndependencies:\n- pupil, subject -> tutor\n- tutor -> subject\nmayLose:\n- pupil, subject -> tutor",
);
const guides = sheet(
  "guide, language, walk",
  "('Ada','Welsh','Docks'), ('Ada','Welsh','Castle'), ('Ada','Urdu','Docks'), ('Ada','Urdu','Castle'), ('Ben','Urdu','Park')",
  "target: 4NF\nmultivalued:\n- guide ->> language",
);
const staff = sheet(
  `staff_no, mentor_no, "group", floor`,
  "(1, null, 'Sales', 'Top'), (2, 1, 'Sales', 'Top'), (3, 1, 'Legal', 'Top'), (4, 3, null, null), (5, 3, 'Post', 'Ground')",
  "target: 3NF\ndependencies:\n- staff_no -> mentor_no, group\n- group -> floor\nreferences:\n- mentor_no -> staff_no",
);
const invoices = await getExercise("invoice-sheet");
const INVOICE_TABLES =
  "invoice_no sku quantity | invoice_no invoice_date customer_email | sku product_name unit_price | customer_email customer_name customer_city";

async function open(exercise: Exercise) {
  const facts = (await prepare(db, exercise))!;
  return briefOf(facts, sampleOf(facts));
}

async function review(exercise: Exercise, sort: string) {
  const brief = await open(exercise);
  const result = reviewSort(
    brief,
    sort.split(" | ").map((table) => table.split(" ")),
  );
  return {
    ...result,
    sql: tablesSql(brief, result.tables),
    labels: result.points.map((it) => it.label),
  };
}

describe("the SQL of a right sort passes the checker", () => {
  test.each([
    ["parents listed last", invoices, INVOICE_TABLES],
    ["facts unpacked from lists", "invoice-items", INVOICE_TABLES],
    ["a rule that may be lost", tuition, "pupil tutor | subject tutor"],
    ["a multivalued rule", guides, "guide language | guide walk"],
    ["NULLs, a role and a reserved word", staff, "staff_no mentor_no group | group floor"],
  ])("with %s", async (_, given, sort) => {
    const exercise = typeof given === "string" ? await getExercise(given) : given;
    const { passed, sql } = await review(exercise, sort);
    const { verdict } = await checkAnswer(db, exercise, sql);
    expect(verdict.findings.filter(({ severity }) => severity === "error")).toEqual([]);
    expect([passed, verdict.passed]).toEqual([true, true]);
  });
});

test.each([
  [guides, "guide language walk", "Not in 4NF"],
  [guides, "guide language | language walk", "Invents rows"],
  [guides, "guide language", "1 column to place"],
  [tuition, "pupil subject tutor", "Not in BCNF"],
  [staff, "staff_no mentor_no group | staff_no floor", "1 rule lost"],
  [staff, "staff_no mentor_no | mentor_no group | group floor", "Invents rows"],
])("wrong sort %# fails here and in the checker", async (exercise, sort, label) => {
  const { passed, labels, sql } = await review(exercise, sort);
  expect(labels).toContain(label);
  expect([passed, (await checkAnswer(db, exercise, sql)).verdict.passed]).toEqual([false, false]);
});

test("a join that only happens to work is not lossless", async () => {
  const lucky = sheet("a, b, c", "(1, 'x', 'p'), (2, 'y', 'q')", "target: 3NF");
  const { labels, spurious } = await review(lucky, "a b | b c");
  expect(labels).toContain("Could invent rows");
  expect(spurious).toBeUndefined();
});

test("tables that share nothing are not joined in full", async () => {
  const { columns } = await open(invoices);
  const { spurious } = await review(invoices, columns.join(" | "));
  expect(spurious?.rows).toHaveLength(MOST_SPURIOUS);
});

test("any sort's SQL runs, and Postgres finds the same spurious rows", async () => {
  const brief = await open(invoices);
  const sorts = fc.array(fc.subarray(brief.columns, { minLength: 2 }), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(sorts, (some) => {
      const rest = brief.columns.filter((name) => !some.flat().includes(name));
      const { tables, spurious } = reviewSort(brief, [...some, rest]);
      const columns = brief.columns.join(", ");
      const joined = tables.map(({ name }) => name).join(" natural join ");
      const invented = rolledBack(db, () => {
        db.query(tablesSql(brief, tables));
        return db.query(
          `select ${columns} from ${joined} except select ${columns} from (${brief.facts}) as facts`,
        ).rows;
      });
      expect(spurious?.rows.length ?? 0).toBe(Math.min(invented.length, MOST_SPURIOUS));
      expect(invented.map(String)).toEqual(
        expect.arrayContaining(spurious?.rows.map(String) ?? []),
      );
    }),
    { numRuns: 40 },
  );
});
