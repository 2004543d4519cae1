import { truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { Finding } from "../../../src/checker/finding.ts";
import { readAnswer } from "../../../src/cli/answer-file.ts";
import { formatFinding } from "../../../src/cli/findings.ts";
import { findAnswers } from "../../../src/cli/grade/files.ts";
import { formatGrid, withoutControls } from "../../../src/cli/terminal.ts";
import { LIMITS } from "../../../src/core/database/limits.ts";
import { LOANS } from "../support/loans.ts";
import { scratch } from "../support/scratch.ts";

const FINDING: Finding = {
  rule: "lost-data",
  severity: "error",
  headline: "Headline.",
  explanation: "Why.",
  nextStep: "Do this.",
  evidence: [],
};

test("a finding shows its place, its evidence and the next step", () => {
  const rows = [
    ["1", null],
    ["22", "x"],
  ];
  const finding: Finding = {
    ...FINDING,
    place: { start: 18, end: 22, line: 2, column: 9 },
    suggestion: "select 2;",
    evidence: [
      {
        kind: "rows",
        caption: "Rows",
        columns: ["a", "b"],
        rows,
        markedRows: [1],
        markedColumns: [],
        mark: "missing",
        omitted: 3,
      },
    ],
  };
  expect(formatFinding(finding, "select 1;\n\tselect nope;\nselect 3").split("\n")).toEqual([
    "error[lost-data] Headline.",
    "  2 |  select nope;",
    "    |         ^^^^",
    "  Why.",
    "  Rows:",
    "    a  | b",
    "    ---+-----",
    "    1  | NULL",
    "  > 22 | x",
    "    and 3 more rows",
    "  Next: Do this.",
    "    select 2;",
  ]);
});

test("only the part of a long line round the place is shown", () => {
  const sql = `${"a".repeat(5000)} nope ${"b".repeat(5000)}`;
  const place = { start: 5001, end: 5005, line: 1, column: 5002 };
  const [, line, marks] = formatFinding({ ...FINDING, place }, sql).split("\n");
  expect(line!.length).toBeLessThan(200);
  expect(marks!.indexOf("^^^^")).toBe(line!.indexOf("nope"));
});

test("a value cannot move the cursor or start a line of its own", () => {
  const lines = formatGrid({ columns: ["a"], rows: [["\x1b[2J\r\nPASS\x9b\u202e"]] }).split("\n");
  expect(lines.slice(2)).toEqual(["  \\u001b[2J\\u000d\\u000aPASS\\u009b\\u202e"]);
});

test("JSON without control characters has the same values", () => {
  const value = { name: "\\\x9b\x7f\x1b\u2028\u202e" };
  const json = withoutControls(JSON.stringify(value));
  expect(json).toMatch(/^[ -~]*$/);
  expect(JSON.parse(json)).toEqual(value);
});

describe("answer files", () => {
  const read = (contents: string | Uint8Array) =>
    readAnswer(join(scratch({ "a.sql": contents }), "a.sql"), LOANS);
  const full = "-".repeat(LIMITS.scriptBytes);

  test("the limit is the same in every encoding", async () => {
    for (const encoding of ["utf8", "utf16le"] as const) {
      expect(await read(Buffer.from(full, encoding))).toHaveProperty("text.length", full.length);
      expect(await read(Buffer.from(`${full}-`, encoding))).toMatchObject({ cause: "oversized" });
    }
  });

  test("a file too large to hold in memory is refused by its size", async () => {
    const file = join(scratch({ "a.sql": "" }), "a.sql");
    truncateSync(file, 2 ** 33);
    expect(await readAnswer(file, LOANS)).toMatchObject({
      reason: expect.stringContaining("1 MB"),
    });
  });

  test("a renamed zip is not text", async () => {
    expect(await read("PK\x03\x04\x14\0\0\0\x08\0\0\0!\0")).toMatchObject({ cause: "binary" });
  });

  test("a folder gives its .sql files at any depth, in natural order", async () => {
    const names = ["10.sql", "9.SQL", "ada/answer.sql", "._9.sql", "notes.txt"];
    const folder = scratch(Object.fromEntries(names.map((name) => [name, ""])));
    expect(await findAnswers([folder])).toEqual(
      ["9.SQL", "10.sql", "ada/answer.sql"].map((name) => join(folder, name)),
    );
  });
});
