import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PROJECT } from "../../../src/cli/locate.ts";
import { LIMITS } from "../../../src/core/database/limits.ts";
import { TOO_SLOW } from "../../support/limits.js";
import { LOANS, LOANS_FILES, UNSPLIT } from "../support/loans.ts";
import { nflab, run } from "../support/node.ts";
import { type Files, scratch, under } from "../support/scratch.ts";

interface Row {
  file: string;
  passed: boolean;
  assumedEncoding?: string;
  findings: { rule: string; severity: string; message: string }[];
}

const withLoans = (files: Files) => scratch({ ...under("loans", LOANS_FILES), ...files });

describe("grade", () => {
  test("through npm, paths are the caller's, and every encoding passes", () => {
    const folder = withLoans({
      "class/a.sql": `\uFEFF${LOANS.solution.replaceAll("\n", "\r\n")}`,
      "class/b.sql": Buffer.from(LOANS.solution, "utf16le").swap16(),
      "class/c.sql": Buffer.from(LOANS.solution.replaceAll("\n", "\r"), "latin1"),
    });
    const args = [
      "--prefix",
      PROJECT,
      "run",
      "-s",
      "nflab",
      "--",
      "grade",
      "loans",
      "class",
      "--json",
      "--time-limit=600",
    ];
    const { status, stdout } = run(folder, "npm", args);
    expect(
      (JSON.parse(stdout) as Row[]).map((it) => [it.file, it.passed, it.assumedEncoding]),
    ).toEqual([
      ["class/a.sql", true, undefined],
      ["class/b.sql", true, undefined],
      ["class/c.sql", true, "windows-1252"],
    ]);
    expect(status).toBe(0);
  });

  test("whatever an answer does, it gets its own verdict and the next passes", () => {
    const faults: [sql: string, rule: unknown][] = [
      [TOO_SLOW, "timeout"],
      ["set exit_on_error = on; select 1 / 0", "sql-error"],
      ["create role guest; set session authorization guest; create table t ()", "sql-error"],
      ["alter system set search_path = ''; select pg_reload_conf()", "missing-attribute"],
      ["begin; create table members (); prepare transaction 'left'", "missing-attribute"],
      [`${LOANS.solution} delete from pg_proc`, "cannot-judge"],
      ["copy loans_book from stdin;\n1\n\\.", "sql-error"],
      ["-".repeat(LIMITS.scriptBytes + 1), "sql-error"],
      [UNSPLIT, "transitive-dependency"],
      ["", "missing-attribute"],
    ];
    const files = faults.flatMap(([sql], at) => [
      [`class/${at}-fault.sql`, sql],
      [`class/${at}-next.sql`, LOANS.solution],
    ]);
    const folder = withLoans(Object.fromEntries(files));
    const { status, stdout, stderr } = nflab(
      folder,
      "grade",
      "loans",
      "class",
      "--json",
      "--time-limit",
      "30",
    );
    const rows = JSON.parse(stdout) as Row[];
    expect(rows.map(({ passed, findings }) => passed || findings[0]!.rule)).toEqual(
      faults.flatMap(([, rule]) => [rule, true]),
    );
    expect(rows[0]!.findings[0]).toMatchObject({
      severity: "error",
      message: expect.stringContaining("30 seconds"),
    });
    expect(stderr).toContain("Graded 20 of 20");
    expect(status).toBe(1);
  });

  test("CSV keeps names as text, and an unreadable file spoils only its row", () => {
    const folder = withLoans({ "=1+1.sql": LOANS.solution, 'a,"b".sql': UNSPLIT });
    symlinkSync("nowhere", join(folder, "gone.sql"));
    const { status, stdout, stderr } = nflab(
      folder,
      "grade",
      "loans",
      "gone.sql",
      "=1+1.sql",
      'a,"b".sql',
      "--csv",
    );
    expect(stdout.split("\n")).toEqual([
      "\uFEFFfile,passed,errors,advice,message,assumed_encoding",
      expect.stringMatching(/^gone.sql,false,cannot-judge,,The file cannot be read: no such file/),
      expect.stringMatching(/^'=1\+1.sql,true,,/),
      expect.stringMatching(/^"a,""b"".sql",false,transitive-dependency,/),
      "",
    ]);
    expect(stderr).toContain("gone.sql");
    expect(status).toBe(2);
  });

  test("text explains each fault, is safe for a terminal, and outlasts a pipe's buffer", () => {
    const noisy = "do $$ begin raise '%', chr(27) || '[2J' || repeat('x', 1900); end $$";
    const folder = withLoans({
      "class/0\x1b[31m.sql": UNSPLIT,
      "class/1.sql": "create table t (\n  id int auto_increment\n)",
      ...Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`class/${at + 2}.sql`, noisy])),
    });
    const { status, stdout } = nflab(folder, "grade", "loans", "class");
    expect(stdout).toContain("FAIL  class/0\\u001b[31m.sql\n  error[transitive-dependency]");
    expect(stdout).toMatch(/> 501 +\| Zoë +\| Zürich/);
    expect(stdout).toMatch(/2 \| {3}id int auto_increment\n +\| +\^+\n[^]*?Next: .*identity/i);
    expect(stdout).not.toContain("\x1b");
    expect(stdout.length).toBeGreaterThan(2 ** 16);
    expect(stdout).toMatch(/52 answers: 0 passed, 52 failed.\n$/);
    expect(status).toBe(1);
  });

  test("an exercise whose data breaks its rules grades nobody", () => {
    const setup = `${LOANS.setup} insert into loans_book values (505, 'Ivo', 'Bern');`;
    const result = nflab(
      withLoans({ "loans/setup.sql": setup }),
      "grade",
      "loans",
      "loans/solution.sql",
      "--json",
    );
    expect(result).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("loans/setup.sql"),
    });
  });
});

test("verify takes a folder of exercises, and goes on past a broken one", () => {
  const folder = withLoans(under("broken", { ...LOANS_FILES, "exercise.yaml": "title: [" }));
  const { status, stdout } = nflab(folder, "verify", ".");
  expect(stdout).toMatch(/^FAIL {2}broken\n {2}broken\/exercise.yaml:1: .*\nok {4}loans\n/);
  expect(stdout).toContain("2 exercises: 1 ok, 1 failed.");
  expect(status).toBe(1);
});

test("help has examples and the exit statuses", () => {
  const { status, stdout } = nflab(PROJECT, "grade", "--help");
  expect(stdout).toMatch(/--time-limit[^]*Examples:[^]*Exit status:/);
  expect(status).toBe(0);
});

test.each([
  ["grade invoice-shet a.sql", 'The nearest id is "invoice-sheet"'],
  ["grade loans missing.sql", "no such file or folder: missing.sql"],
  ["grade loans a.sql --json --csv", "cannot be used with"],
  ["grade loans a.sql --time-limit soon", "Give a number of seconds"],
  ["verify empty", "holds no exercise"],
])("nflab %s cannot be used", (line, message) => {
  const result = nflab(withLoans({ "empty/notes.txt": "" }), ...line.split(" "));
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
