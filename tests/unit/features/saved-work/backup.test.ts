import { expect, test } from "vitest";
import { DAY_MS, isReminderDue, riskIn } from "../../../../src/features/saved-work/backup.ts";
import { NO_WORK } from "../../../../src/features/saved-work/record.ts";

const WEBKIT = "AppleWebKit/605.1.15 (KHTML, like Gecko)";
const BLINK = "AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0";

test.each([
  [`(Macintosh) ${WEBKIT} Version/18.5 Safari/605.1.15`, "week"],
  [`(iPhone) ${WEBKIT} CriOS/140.0.0.0 Mobile/15E148 Safari/604.1`, "week"],
  [`(iPad) ${WEBKIT} FxiOS/140.0 Mobile/15E148 Safari/605.1.15`, "week"],
  [`(Macintosh) ${BLINK} Safari/537.36`, undefined],
  [`(Linux; Android 15) ${BLINK} Mobile Safari/537.36`, undefined],
  ["(Macintosh; rv:140.0) Gecko/20100101 Firefox/140.0", undefined],
])("in %s the risk is %s", (userAgent, risk) => {
  expect(riskIn({ userAgent, isFramed: false, isPersistent: false })).toBe(risk);
  expect(riskIn({ userAgent, isFramed: true, isPersistent: false })).toBe("frame");
  expect(riskIn({ userAgent, isFramed: false, isPersistent: true })).toBeUndefined();
});

const NOON = Date.parse("2026-03-02T12:00:00Z");
const at = new Date(NOON).toISOString();
const drafted = { ...NO_WORK, exercises: { a: { draft: { sql: "select", at } } } };

test("reading calls for no backup, and any kind of work does", () => {
  const read = { ...NO_WORK, place: { lesson: "a", at }, settings: { plainEditor: true } };
  expect(isReminderDue(read, undefined, NOON)).toBe(false);
  for (const work of [
    drafted,
    { ...NO_WORK, playground: { log: { statements: ["create table t ()"], at } } },
    { ...NO_WORK, settings: { exerciseForm: { title: "Mine" } } },
  ]) {
    expect(isReminderDue(work, undefined, NOON)).toBe(true);
  }
});

test("a reminder returns after a day, and only for newer work", () => {
  expect(isReminderDue(drafted, NOON - 1000, NOON)).toBe(false);
  expect(isReminderDue(drafted, NOON - 1000, NOON + DAY_MS)).toBe(true);
  expect(isReminderDue(drafted, NOON + 1000, NOON + 5 * DAY_MS)).toBe(false);
});
