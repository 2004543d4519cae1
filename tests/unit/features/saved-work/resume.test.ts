import { expect, test } from "vitest";
import { readRecord, writeRecord } from "../../../../src/features/saved-work/format.ts";
import { NO_WORK, type Work, merge } from "../../../../src/features/saved-work/record.ts";
import { resume } from "../../../../src/features/saved-work/resume.ts";

const [a, b, c] = ["a", "b", "c"].map((id) => ({ id, exercises: [`${id}1`, `${id}2`] }));
const on = (day: number) => ({ sql: "", at: `2026-03-0${day}T10:00:00.000Z` });
const opened = (lesson: string, day: number) => ({ place: { lesson, at: on(day).at } });
const passed = (...ids: string[]) => ({
  exercises: Object.fromEntries(ids.map((id) => [id, { passed: on(1) }])),
});
const draft = { exercises: { c2: { draft: on(2) } } };

test.each<[string, Partial<Work>, object]>([
  ["no work", {}, { state: "new", lesson: a }],
  ["a lesson that was only read", opened("b", 1), { state: "begun", lesson: b }],
  ["a lesson that is gone", opened("z", 1), { state: "new", lesson: a }],
  ["typing after reading", { ...opened("b", 1), ...draft }, { state: "begun", lesson: c }],
  ["reading after typing", { ...opened("b", 3), ...draft }, { state: "begun", lesson: b }],
  ["half a lesson", passed("b1"), { state: "begun", lesson: b, after: "b1" }],
  ["a whole lesson", passed("b1", "b2"), { state: "begun", lesson: c }],
  ["only the last lesson", passed("c1", "c2"), { state: "begun", lesson: a }],
  ["everything", passed("a1", "a2", "b1", "b2", "c1", "c2"), { state: "finished" }],
])("where to go on after %s", (_, change, expected) => {
  expect(resume([a!, b!, c!], merge(NO_WORK, change))).toEqual(expected);
});

test("the place outlasts other changes, and a damaged one is dropped", () => {
  const work = merge(merge(NO_WORK, opened("b", 1)), draft);
  expect(readRecord(writeRecord(work)).work.place?.lesson).toBe("b");
  expect(readRecord('{"version":1,"place":7}')).toEqual({ state: "damaged", work: NO_WORK });
});
