import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { exerciseForm, exerciseOf } from "../../../../src/features/classroom/exercise-form.ts";
import { readHandIn, writeHandIn } from "../../../../src/features/classroom/hand-in.ts";
import { pastedTable, tableSql } from "../../../../src/features/classroom/pasted-table.ts";
import { EXAMPLE } from "../../../../src/components/teach/example-form.ts";
import { TOO_SLOW } from "../../../support/limits.js";
import { LOANS_FILES, UNSPLIT } from "../../support/loans.ts";
import { nflab } from "../../support/node.ts";
import { scratch, under } from "../../support/scratch.ts";

describe("nflab grade", () => {
  const zoe = readFileSync(new URL("fixtures/hand-in-v1.json", import.meta.url));
  const handIn = readHandIn(zoe);
  const [id, answer] = Object.entries(handIn.answers)[0]!;
  const by = (name: string, sql: string, more = {}) =>
    writeHandIn({ ...handIn, name, answers: { [id]: { ...answer, sql } }, ...more });

  test("marks an assignment, and each bad file spoils only its own row", () => {
    const folder = scratch({
      "class/zoe.json": zoe,
      "class/zoe2.json": zoe,
      "class/zoe-old.json": by("Zoë Okafor", UNSPLIT, { at: "2026-03-01T00:00:00Z" }),
      "class/formula.json": by("=1+1", UNSPLIT),
      "class/hang.json": by("Hal", TOO_SLOW),
      "class/other.json": by("Otto", "", { assignment: "v1.other", answers: {} }),
      "class/torn.json": zoe.subarray(0, 99),
    });
    const link = `https://example.org/assignment/#${handIn.assignment}`;
    const { stdout, status } = nflab(folder, "grade", link, "class", "--csv");
    expect(stdout.replaceAll(/2026[^,]+/g, "T").split("\n")).toEqual([
      `\uFEFFname,invoice-sheet,${id},passed,out_of,file,saved_at,note`,
      "'=1+1,,0,0,2,class/formula.json,T,",
      "Hal,,0,0,2,class/hang.json,T,",
      "Otto,,,,2,class/other.json,T,The file is for another assignment.",
      "Zoë Okafor,,1,1,2,class/zoe.json,T,The latest of the files with this name.",
      "Zoë Okafor,,,,2,class/zoe2.json,T,The same name and answers as class/zoe.json.",
      "Zoë Okafor,,0,0,2,class/zoe-old.json,T,An earlier file with this name.",
      ',,,,2,class/torn.json,,"This is not a hand-in file, or it is cut short."',
      "",
    ]);
    expect(status).toBe(2);
  });

  test("prints the grid, and grades one exercise of a hand-in", () => {
    const own = id.replace("own:", "");
    const folder = scratch({ "class/z.nflab.json": zoe, ...under(own, LOANS_FILES) });
    expect(nflab(folder, "grade", "class/z.nflab.json", "class").stdout).toMatch(
      /Zoë Okafor \| - \| PASS \| 1 of 2/,
    );
    expect(JSON.parse(nflab(folder, "grade", own, "class", "--json").stdout)).toMatchObject([
      { file: "class/z.nflab.json", passed: true },
    ]);
  });
});

describe("an own exercise", () => {
  test("takes a spreadsheet's cells, and keeps codes and quotes as text", () => {
    const sql = tableSql(
      "t",
      pastedTable('Card No.\tOrder\tPrice\tDue\n007\t"O\'Neil, Jr"\t8.50\t\n12\t\t3\t2026-01-31\n'),
    );
    expect(sql).toContain('"card_no" text,\n  "order" text,\n  "price" numeric,\n  "due" date');
    expect(sql).toContain("('007', 'O''Neil, Jr', '8.50', null)");
  });

  test("keeps a day that does not exist as text", () => {
    expect(tableSql("t", pastedTable("no,due\n1,2026-02-30"))).toContain('"due" text');
  });

  test("takes rules written with the headings' own spelling", () => {
    const form = {
      title: "T",
      tableName: "My sheet",
      table: "Card No,Name\n1,A",
      rules: "Card No → Name",
    };
    expect(exerciseOf(exerciseForm.parse(form)).design).toMatchObject({
      facts: 'select * from "my_sheet"',
      dependencies: [{ from: ["card_no"], to: ["name"] }],
    });
  });

  test("names a column in a rule as Postgres will, if its heading is too long or is taken", () => {
    const long = "я".repeat(40);
    const form = { ...EXAMPLE, table: `xmin,${long}\n1,A`, rules: `xmin -> ${long}` };
    const { setup, design } = exerciseOf(form);
    expect(setup).toContain('"xmin_value" integer');
    expect(design?.dependencies).toEqual([{ from: ["xmin_value"], to: ["я".repeat(31)] }]);
  });

  test.each([
    [{ table: "a,b" }, /no row of data/],
    [{ table: "a b,a-b\n1,2" }, /Two columns/],
    [{ rules: "plot decides phone" }, /not a rule/],
    [{ more: "probs: []" }, /unknown key "probs"/],
  ])("says what is wrong with %j", (change, reason) => {
    expect(() => exerciseOf({ ...EXAMPLE, ...change })).toThrow(reason);
  });
});
