import { describe, expect, test } from "vitest";
import { applyRule } from "../../../../src/components/widgets/closure/step.ts";
import {
  copiesAmong,
  describeCopies,
  tellingRows,
} from "../../../../src/components/widgets/dependencies/copies.ts";
import { judgeDrawing } from "../../../../src/components/widgets/dependencies/drawing.ts";
import { judgeAllFound, judgeKey } from "../../../../src/components/widgets/keys/superkey.ts";
import { judgeNoPair, judgePair } from "../../../../src/components/widgets/refute/claims.ts";
import { loans, rules } from "./samples.ts";

const rule = (text: string) => rules(text)[0]!;

describe("refuting", () => {
  test.each([
    [
      [2, 0],
      "Rows 1 and 3 have the same `town` (“Leeds”) but differ on `member` (“Ada” and “Ben”)",
      "refuted",
    ],
    [[0, 3], "differ on `town` (“Leeds” and “York”)", undefined],
    [[0, 1], "also agree on `member`", undefined],
    [[4, 5], "have a NULL in `town`", undefined],
  ])("rows %j", (pair, text, outcome) => {
    const ruling = judgePair(loans, rule("town -> member"), pair as [number, number]);
    expect(ruling.text).toContain(text);
    expect(ruling.outcome).toBe(outcome);
  });

  test.each([
    ["town -> member", "whose `town` is “Leeds”", undefined],
    ["card -> town", "it is a rule of the business", "promised"],
    ["loan -> town", "`loan → card, book` and `card → member, town`", "promised"],
    ["member -> card", "coincidence", "coincidence"],
  ])("no two rows refute %s", (claim, text, outcome) => {
    const ruling = judgeNoPair(loans, rule(claim));
    expect(ruling.text).toContain(text);
    expect(ruling.outcome).toBe(outcome);
  });
});

describe("copies", () => {
  test("the few rows shown include a repeat, however late it comes", () => {
    const filler = [..."abcdefgh"].map((it) => [it, it, it, it, it]);
    const long = { ...loans, rows: [...filler, ...loans.rows] };
    expect(tellingRows(long)).toEqual([0, 1, 2, 3, 8, 9]);
  });

  test("rows with a NULL on the left are not copies", () => {
    const card = rule("card -> member");
    const copies = copiesAmong(loans, card, tellingRows(loans));
    expect(copies).toEqual([[0, 1]]);
    expect(describeCopies(loans, card, copies)).toContain("“C1” goes with “Ada”");
  });
});

describe("drawing", () => {
  const judge = (...texts: string[]) => judgeDrawing(loans, rules(...texts));
  const kinds = (ruling: ReturnType<typeof judge>) => ruling.arrows.map(({ kind }) => kind);

  test("any equivalent arrows pass, and needless ones are pointed out", () => {
    const ruling = judge(
      "card -> town",
      "card -> member",
      "loan -> book, card",
      "loan -> town",
      "card, book -> member",
      "card -> town",
    );
    expect(kinds(ruling)).toEqual(["right", "right", "right", "implied", "wide", "implied"]);
    expect(ruling.arrows[4]?.text).toContain("`card` decides `member` without `book`");
    expect(ruling.summary.tone).toBe("ok");
  });

  test("a false arrow fails, with rows if there are any", () => {
    const ruling = judge("loan -> card, book", "card -> member, town, book", "member -> card");
    expect(kinds(ruling)).toEqual(["right", "refuted", "unpromised"]);
    expect(ruling.arrows[1]?.evidence).toEqual({ rows: [0, 1], rule: rule("card -> book") });
    expect(ruling.summary.tone).toBe("danger");
  });

  test.each([
    [["loan -> card, book"], "What decides `member`?"],
    [["loan -> card, book, member, town"], "Something else decides `member`"],
    [["loan -> card, book", "card, book -> member, town"], "Fewer columns"],
  ])("%j gets a nudge", (drawn, nudge) => {
    expect(judge(...drawn).summary).toEqual({
      tone: "warning",
      text: expect.stringContaining(nudge),
    });
    expect(judgeDrawing(loans, rules(...drawn), true).summary.text).toContain("Start from `card`");
  });
});

test("a closure step needs the whole left side, and adds only what is new", () => {
  expect(applyRule(["card"], rule("card, book -> loan"))).toMatchObject({
    added: [],
    text: expect.stringContaining("do not know `book`"),
  });
  expect(applyRule(["card", "town"], rule("card -> member, town")).added).toEqual(["member"]);
  expect(applyRule(["card", "town"], rule("card -> town")).text).toContain("adds nothing");
});

describe("keys", () => {
  test("a non-key shows what it misses, and the rows that share it", () => {
    const ruling = judgeKey(loans, ["card"]);
    expect(ruling.text).toContain("does not decide `loan` or `book`");
    expect(ruling.evidence?.rows).toEqual([0, 1]);
  });

  test("being unique in the sample does not make a key", () => {
    expect(judgeKey(loans, ["card", "book"])).toMatchObject({ kind: "short", evidence: undefined });
  });

  test("a superkey shows what can be dropped", () => {
    expect(judgeKey(loans, ["loan", "town"]).text).toContain("drop `town`");
    expect(judgeKey(loans, ["loan"]).kind).toBe("key");
  });

  test("the hunt ends only when every key is found", () => {
    const twoKeys = { ...loans, dependencies: [...loans.dependencies, rule("card, book -> loan")] };
    expect(judgeAllFound(twoKeys, [["loan"]]).text).toContain(
      "1 candidate key still to find. It has 2 columns",
    );
    expect(judgeAllFound(twoKeys, [["book", "card"], ["loan"]]).tone).toBe("ok");
  });
});
