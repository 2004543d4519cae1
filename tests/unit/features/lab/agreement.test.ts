import { expect, test } from "vitest";
import { type Answers, judgeAgreement } from "../../../../src/features/lab/agreement.ts";

function answers(...prices: string[]): Answers {
  const reads = [{ columns: ["price"], rows: prices.map((it) => [it]) }];
  return { before: reads, after: reads, refreshed: reads, pages: { read: 0, write: 0 } };
}

test("rows that count as equal are not shown as differences", () => {
  expect(judgeAgreement(answers("8.50", "1"), answers("8.5", "2"))).toMatchObject({
    state: "differs",
    expected: { rows: [["1"]] },
    actual: { rows: [["2"]] },
  });
});
