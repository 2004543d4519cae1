import { expect, test } from "vitest";
import { pinsIn, withPin } from "../../../../src/core/exercises/pin-lines.ts";

const ATTRIBUTES = ["name", "city", "owner's name"];
const pin = (script: string, attribute?: string, column = "people.n") =>
  withPin(script, column, attribute, ATTRIBUTES);
const LINE = "comment on column people.n is 'name';\n";

test.for([
  ["select 1;\n\n", "select 1;\n"],
  ["select 1", "select 1;\n"],
  ["select 1 -- done", "select 1; -- done\n"],
  ["select 1 /* done */ ;", "select 1 /* done */ ;\n"],
  ["select 1;\n\\dt", "select 1;\n\\dt\n"],
])("a pin is a statement of its own after %j", ([script, before]) => {
  expect(pin(script!, "name")).toBe(before + LINE);
});

test("a pin replaces the last one, however that was typed", () => {
  const script = `select 1;\nCOMMENT ON COLUMN public."people".N\n  IS 'city' ;\nselect 2;\n`;
  expect(pinsIn(script, ATTRIBUTES)("people.n")).toBe("city");
  expect(pin(script, "name")).toBe(`select 1;\nselect 2;\n${LINE}`);
  expect(pin(script)).toBe("select 1;\nselect 2;\n");
});

test("other comments stay, and pin nothing", () => {
  const script = `comment on column people.n is 'Given at the desk';
comment on column people."N" is 'city';
comment on column pets.n is 'city';
-- comment on column people.n is 'city';
`;
  expect(pinsIn(script, ATTRIBUTES)("people.n")).toBeUndefined();
  expect(pin(script)).toBe(script);
});

test("quotes in names stay text", () => {
  const column = '"Pet; list"."Owner"';
  const script = pin("select 1;", "owner's name", column);
  expect(script).toBe(`select 1;\ncomment on column ${column} is 'owner''s name';\n`);
  expect(pinsIn(script, ATTRIBUTES)(column)).toBe("owner's name");
});
