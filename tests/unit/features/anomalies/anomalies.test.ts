import { readFile } from "node:fs/promises";
import { describe, expect, test } from "vitest";
import { replay } from "../../../../src/features/anomalies/replay.ts";
import { editSheet } from "../../../../src/features/anomalies/sheet.ts";
import { readExercise } from "../../../../src/core/exercises/folder.ts";
import { parseDefinition } from "../../../../src/core/exercises/schema.ts";
import { openPostgres } from "../../support/postgres.ts";

const db = await openPostgres();
const invoices = await readExercise("content/exercises/invoice-sheet");
const { challenges } = await editSheet(db, invoices, []);
const [change, removal, addition] = challenges.map(({ edit }) => edit);

async function replayFile(id, file) {
  const folder = `content/exercises/${id}`;
  const answer = await readFile(`${folder}/${file}`, "utf8");
  return (await replay(db, await readExercise(folder), answer))?.comparisons;
}

const holding = (comparisons) => comparisons.map(({ design }) => design.holds);

describe("editing the ugly table", () => {
  test("one changed copy contradicts the others, and its row stays in place", async () => {
    const sheet = await editSheet(db, invoices, [change]);
    expect(sheet.exchange?.reply).toBe("UPDATE 1");
    expect(sheet.rows[0].slice(0, 5)).toEqual([
      "1001",
      "2026-03-02",
      "ada@example.com",
      "Ada Okoye",
      "Bristol",
    ]);
    expect(sheet.damage).toMatchObject([
      { kind: "update", rows: [0, 1, 4], columns: ["customer_city"] },
    ]);
  });

  test("changing every copy mends the contradiction", async () => {
    const edits = [0, 1, 4].map((row) => ({ ...change, row }));
    expect((await editSheet(db, invoices, edits)).damage).toEqual([]);
  });

  test("a fact that is stored once can be changed safely, and text stays text", async () => {
    const value = "O'Brien'); drop table invoice_sheet; --";
    const sheet = await editSheet(db, invoices, [
      { kind: "update", row: 8, column: "customer_name", value },
    ]);
    expect(sheet.damage).toEqual([]);
    expect(sheet.rows[8][3]).toBe(value);
  });

  test("a value of the wrong type is refused, and changes nothing", async () => {
    const sheet = await editSheet(db, invoices, [
      { kind: "update", row: 0, column: "quantity", value: "many" },
    ]);
    expect(sheet.exchange?.refusal).toBe("22P02");
    expect(sheet.rows[0].at(-1)).toBe("2");
  });

  test("deleting a product's only sale loses the product", async () => {
    const sheet = await editSheet(db, invoices, [removal]);
    expect(sheet.states[2]).toBe("deleted");
    expect(sheet.damage).toMatchObject([
      { kind: "delete", columns: ["sku", "product_name", "unit_price"] },
    ]);
  });

  test("deleting a row whose facts are all repeated loses nothing", async () => {
    expect((await editSheet(db, invoices, [{ kind: "delete", rows: [1] }])).damage).toEqual([]);
  });

  test("an unsold product cannot be recorded", async () => {
    const sheet = await editSheet(db, invoices, [addition]);
    expect(sheet.exchange?.refusal).toBe("23502");
    expect(sheet.damage[0].text).toContain("without making up `invoice_no`");
  });
});

describe("replaying on a design", () => {
  test.each([
    "solution.sql",
    "right/surrogate-keys-and-other-names.sql",
    "right/uuids-and-a-city-lookup.sql",
  ])("%s holds where the sheet breaks", async (file) => {
    const comparisons = await replayFile("invoice-sheet", file);
    expect(comparisons.map(({ ugly }) => ugly.holds)).toEqual([false, false, false]);
    expect(holding(comparisons)).toEqual([true, true, true]);
    expect(comparisons[0].ugly.summary).toBe("3 rows to change, and it can contradict itself.");
    expect(comparisons[0].design.summary).toBe(
      "1 row to change, and Postgres refused the contradiction.",
    );
    expect(comparisons[0].design.exchanges.at(-1)?.refusal).toBe("23505");
  });

  test("the stages mend the same three anomalies in turn", async () => {
    expect(holding(await replayFile("invoice-items", "solution.sql"))).toEqual([
      false,
      false,
      false,
    ]);
    expect(holding(await replayFile("invoice-products", "solution.sql"))).toEqual([
      false,
      true,
      true,
    ]);
  });

  test("an id without UNIQUE lets the contradiction in", async () => {
    const [update] = await replayFile("invoice-sheet", "wrong/surrogate-without-unique.sql");
    expect(update.design.summary).toContain("Postgres accepted a second");
  });

  test("a design that has lost facts is not replayed", async () => {
    expect(await replayFile("invoice-sheet", "wrong/linked-by-customer-name.sql")).toBeUndefined();
  });

  test("scenarios come from the rules of any exercise", async () => {
    const yaml = `title: Loans
target: 3NF
facts: select * from loans
dependencies:
  - loan -> member
  - member -> town`;
    const exercise = {
      ...invoices,
      ...parseDefinition(yaml, "exercise.yaml"),
      setup: `create table loans (loan int, member text, town text);
        insert into loans values (1, 'm1', 'Hull'), (2, 'm1', 'Hull'), (3, 'm2', 'Ely')`,
    };
    const answer = `create table a (b text primary key, c text);
      create table d (e int primary key, f text references a);
      insert into a select distinct member, town from loans;
      insert into d select loan, member from loans`;
    const { comparisons } = await replay(db, exercise, answer);
    expect(comparisons.map(({ ugly }) => ugly.summary)).toEqual([
      "2 rows to change, and it can contradict itself.",
      "Its `town` vanished with it.",
      "It fits only as a half-empty row.",
    ]);
    expect(holding(comparisons)).toEqual([true, true, true]);
  });
});
