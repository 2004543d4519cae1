import { expect, test } from "vitest";
import { spreadOf } from "../../../../src/components/lab/figures.ts";
import { leads, sayLeads, sayWinner } from "../../../../src/components/lab/mix.ts";
import type { Agreement } from "../../../../src/features/lab/lab.ts";

function design(name: string, read: number, write: number, state = "same") {
  const about = (median: number) => ({ low: median * 0.9, median, high: median * 1.1 });
  return { name, read: about(read), write: about(write), agreement: { state } as Agreement };
}

const joined = design("Joined", 2, 1);
const copied = design("Copied", 1, 11);

test("the spread leaves out the fastest and the slowest repeat", () => {
  expect(spreadOf([90, 2, 3, 4, 5, 6, 1])).toEqual({ low: 2, median: 4, high: 6 });
});

test("the lead changes where the costs cross, and a design that never leads is left out", () => {
  const entries = [joined, design("Slow", 3, 5), copied];
  expect(leads(entries)).toEqual([
    { entry: joined, from: -4, to: 1 },
    { entry: copied, from: 1, to: 4 },
  ]);
  expect(sayLeads(entries)).toContain("“Copied” takes over at about 10 reads for each write");
});

test("a gap within the spread names no winner", () => {
  expect(sayWinner([joined, copied], 1)).toContain("within the spread");
  expect(sayWinner([joined, copied], 3)).toContain("“Copied” wins");
  expect(sayWinner([joined, copied], -3)).toContain("“Joined” wins");
});

test("a lead that never clears the spread is said to be within it", () => {
  expect(sayLeads([joined, copied])).not.toContain("within the spread");
  expect(sayLeads([joined, design("Twin", 1.95, 1.05)])).toMatch(
    /“Twin” takes over.*within the spread/,
  );
});

test("a wrong design cannot win, and a stale one is labelled", () => {
  expect(sayWinner([joined, design("Wrong", 0.1, 0.1, "drifts")], 0)).toContain("no race");
  expect(sayWinner([joined, design("Old", 0.1, 0.1, "stale")], 0)).toContain("stale answers");
});
