import { describe, expect, test } from "vitest";
import {
  readColumns,
  readRules,
  readTables,
  requireProps,
} from "../../../../src/components/widgets/props.ts";
import {
  type Question,
  markAnswer,
  requireQuestion,
} from "../../../../src/components/widgets/quiz/marking.ts";

const columns = ["a", "b", "c"];
const yes = { text: "Yes", why: "It is.", correct: true };
const no = { text: "No", why: "It is not." };

test("props are read in the table's order", () => {
  expect(readColumns("<W>", "c, a", columns)).toEqual(["a", "c"]);
  expect(readRules("<W>", ["b,a->c"], columns)).toEqual([{ from: ["a", "b"], to: ["c"] }]);
  expect(readTables("<W>", [["b", "a"], []], columns)).toEqual([["a", "b"], []]);
});

describe("a wrong prop names its fix", () => {
  const quiz = (options: unknown) => () =>
    requireQuestion({ question: "Is it?", options } as Question);
  test.each([
    [() => readColumns("<W>", "a, d", columns), '<W>: "d" is not a column. Use one of: a, b, c.'],
    [() => readRules("<W>", ["a => b"], columns), 'Write "a, b -> c"'],
    [() => readRules("<W>", ["a ->> b"], columns), "is not a functional rule"],
    [() => readRules("<W>", ["a -> a, b"], columns), "has a on both sides"],
    [() => readRules("<W>", undefined, columns), "at least one rule"],
    [() => readTables("<W>", ["a", "b"], columns), "a list of columns for each table"],
    [() => requireProps("W", { form: "a" }, ["from"]), 'no prop "form". Use: from.'],
    [quiz([no, no]), "Add `correct: true`"],
    [quiz([yes]), "two `options` or more"],
    [quiz([yes, { text: "No" }]), "give option 2 a `text` and a `why`"],
    [quiz([yes, { ...no, corect: true }]), 'option 2 has "corect"'],
    [quiz([yes, { ...no, correct: "false" }]), "unquoted"],
  ])("mistake %#", (read, fix) => expect(read).toThrow(fix));
});

test("a quiz is right only with every right option and no other", () => {
  expect(markAnswer([no, yes], [1]).tone).toBe("ok");
  expect(markAnswer([no, yes], [0]).tone).toBe("danger");
  expect(markAnswer([yes, no, yes], [2, 0]).tone).toBe("ok");
  expect(markAnswer([yes, no, yes], [0]).text).toBe("You have 1 right option still to find.");
  expect(markAnswer([yes, no, yes], [0, 1, 2]).text).toBe("1 of your choices is wrong.");
});
