import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { nflab } from "../support/node.ts";

const cwd = mkdtempSync(join(tmpdir(), "nflab-"));
writeFileSync(join(cwd, "rules.txt"), "R(A, B, C)\nA -> B\nB -> C\n");
writeFileSync(join(cwd, "rows.csv"), "A,B,C\n1,x,k\n2,x,k\n3,y,k\n");
afterAll(() => rmSync(cwd, { recursive: true }));

const analyze = (...args: string[]) => nflab(cwd, "analyze", ...args);

test("--json gives an object for each file, even after one that cannot be used", () => {
  const { stdout, stderr, status } = analyze(
    "gone.txt",
    "rules.txt",
    "rows.csv",
    "--split",
    "A,B; A,C",
    "--json",
  );
  expect(JSON.parse(stdout)).toMatchObject([
    { file: "gone.txt", error: expect.stringContaining("no such file") },
    { keys: [["A"]], normalForm: "2NF", split: { lossless: true, preserving: false } },
    {
      rows: 3,
      keys: [["A"]],
      dependencies: [
        { from: [], to: ["C"] },
        { from: ["A"], to: ["B"] },
      ],
    },
  ]);
  expect(stderr).toContain("gone.txt");
  expect(status).toBe(2);
});

test("without it, the steps are shown", () => {
  const { stdout, status } = analyze("rules.txt", "rows.csv");
  expect(stdout).toContain("B -> C breaks 3NF");
  expect(stdout).toContain("Tables: (A, B), (B, C)");
  expect(stdout).toContain("(A) is a key");
  expect(status).toBe(0);
});
