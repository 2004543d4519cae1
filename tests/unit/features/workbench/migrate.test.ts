import fc from "fast-check";
import { expect, test } from "vitest";
import { discover } from "../../../../src/features/workbench/discover/discover.ts";
import { makeExercise } from "../../../../src/features/workbench/migrate/exercise.ts";
import { csvFiles, mermaid, prisma } from "../../../../src/features/workbench/migrate/exports.ts";
import { designRules, planMigration } from "../../../../src/features/workbench/migrate/plan.ts";
import { proveMigration } from "../../../../src/features/workbench/migrate/prove.ts";
import { migrationSql } from "../../../../src/features/workbench/migrate/script.ts";
import { safeType } from "../../../../src/core/spreadsheets/types.ts";
import { readPasted } from "../../../../src/features/workbench/read/read.ts";
import { solve } from "../../../../src/features/workbench/solve.ts";
import type { Table } from "../../../../src/features/workbench/table.ts";
import { parseTyped } from "../../../../src/features/workbench/typed/parse.ts";
import { openOwn, toOwn } from "../../../../src/features/classroom/own-exercise.ts";
import type { Dependency } from "../../../../src/core/theory/dependency.ts";
import { check, errorsIn } from "../../checker/harness.ts";
import { openPostgres } from "../../support/postgres.ts";
import { orderSheet, smallTables } from "./tables.ts";

const db = await openPostgres();

function migrate(
  table: Table,
  rules: Dependency[] | string,
  design: "thirdNormalForm" | "boyceCodd" = "thirdNormalForm",
) {
  const confirmed =
    typeof rules === "string" ? parseTyped(rules, table.columns).dependencies : rules;
  const solution = solve(table.columns, { dependencies: designRules(table.columns, confirmed) });
  return planMigration(table, confirmed, solution[design].tables);
}

const orders = () =>
  migrate(
    orderSheet(300),
    `line_id -> order_no, sku, quantity, depot, weight; order_no -> order_date, customer_id, status
     customer_id -> customer_name, city; city -> country; sku -> product, category, price`,
  );

const AWKWARD = readPasted(`Order,xmin,"x""); drop table sheet; --",名前,Shop
1,007,=1+1,O'Neil \\,Hull
2,007,=1+1,-5,Hull
3,,none,,Hull
4,,none,"a
b",Hull
4,,none,"a
b",Hull`);

const awkward = () =>
  migrate(AWKWARD, [
    { from: ["Order"], to: ["xmin", "名前"] },
    { from: ["xmin"], to: [AWKWARD.columns[2]!] },
    { from: [], to: ["Shop"] },
  ]);

test("an order sheet becomes named tables with foreign keys, and the script runs", async () => {
  const migration = orders();
  const parents = migration.tables.map(
    ({ name, foreignKeys }) => `${name}: ${foreignKeys.map((it) => it.parent).sort()}`,
  );
  expect(parents.sort()).toEqual([
    "cities: ",
    "customers: cities",
    "lines: orders,products",
    "orders: customers",
    "products: ",
  ]);
  expect(proveMigration(db, migration)).toMatchObject({ exact: true, joinedRows: 300 });
  db.query(migrationSql(migration));
  expect(db.query("table sheet except table sheet_rebuilt").rows).toEqual([]);
  expect(() => db.query("delete from cities")).toThrow(/foreign key/);
  await db.reset();
});

test("awkward headers and cells stay text, and an empty cell can be a key", () => {
  expect(proveMigration(db, awkward())).toMatchObject({ exact: true, distinctRows: 4 });
  const files = csvFiles(awkward())
    .map(({ text }) => text)
    .join("");
  expect(files).toContain(`"007","'=1+1"`);
  expect(files).toContain(",-5,");
});

test("any table, split by all the rules that it obeys, joins back exactly", () => {
  const values = fc.shuffledSubarray(
    ["", "1", "1.0", "2.50", "-0", "true", "2024-02-29", "2023-02-29", "3000000000"],
    { minLength: 3, maxLength: 3 },
  );
  const designs = fc.constantFrom("thirdNormalForm" as const, "boyceCodd" as const);
  fc.assert(
    fc.property(values.chain(smallTables), designs, (table, design) => {
      expect(proveMigration(db, migrate(table, discover(table).dependencies, design)).exact).toBe(
        true,
      );
    }),
    { seed: 5, numRuns: 40 },
  );
});

test("a lossy design is shown its invented rows, and a broken rule is refused", () => {
  const table = readPasted("a,b,c\nx,m,p\ny,m,q");
  const proof = proveMigration(
    db,
    planMigration(
      table,
      [],
      [
        ["a", "b"],
        ["b", "c"],
      ],
    ),
  );
  expect(proof.exact).toBe(false);
  expect(proof.invented.map(String).sort()).toEqual(["x,m,q", "y,m,p"]);
  expect(() => migrate(table, "b -> c")).toThrow("Data rows 1 and 2 break the rule b -> c");
});

test.each([
  ["1 -20", "integer"],
  ["1 007", "text"],
  ["1 NA", "text"],
  ["1.50 10 100", "numeric"],
  ["1.50 1.5", "text"],
  ["2024-02-29", "date"],
  ["2023-02-29", "text"],
])("%s is %s", (cells, type) => {
  expect(safeType(cells.split(" "))).toBe(type);
});

test("Prisma and Mermaid have both ends of each link", () => {
  expect(mermaid(orders())).toContain('"cities" ||--o{ "customers" : "city"');
  expect(prisma(orders())).toContain("cities Cities @relation(fields: [city], references: [city])");
  expect(prisma(orders())).toContain("customers Customers[]");
  expect(prisma(awkward())).toContain('column String? @map("名前")');
});

const tutoring = () =>
  migrate(
    readPasted(
      "pupil,subject,tutor\nAda,art,Kim\nAda,maths,Lee\nBo,art,Kim\nBo,maths,Max\nCy,maths,Lee",
    ),
    "pupil, subject -> tutor; tutor -> subject",
    "boyceCodd",
  );

test.each([orders, awkward, tutoring])(
  "made exercise %# passes its solution, and not its starter",
  async (migration) => {
    const exercise = makeExercise(migration(), "My table");
    expect(errorsIn(await check(exercise, exercise.solution))).toEqual([]);
    expect((await check(exercise, exercise.starter)).passed).toBe(false);
    expect(openOwn(toOwn(exercise)).design).toEqual(exercise.design);
  },
);
