import { expect, test } from "vitest";
import { code } from "../../../../src/core/prose/words.ts";

test("a name cannot end its own code, or start a new line", () => {
  expect(code("a`b\n  c")).toBe("`ab c`");
});
