import { expect, test } from "vitest";
import { readCourse } from "../../../../src/build/course.ts";
import { ADVICE_RULES, BLOCKING_RULES } from "../../../../src/checker/finding.ts";
import { explanationPath } from "../../../../src/components/feedback/lesson-links.ts";

const lessons = (await readCourse()).flatMap((track) => track.lessons);
const rules = [...BLOCKING_RULES, ...ADVICE_RULES].filter((rule) => rule !== "failed-probe");

test.each(rules)("%s links to a real lesson", (rule) => {
  expect(lessons).toContain(explanationPath(rule)?.split("/")[1]);
});

test("a failed probe links to its exercise's lesson, if it has one", () => {
  expect(explanationPath("failed-probe", "keys")).toBe("lessons/keys/#main");
  expect(explanationPath("failed-probe")).toBeUndefined();
});
