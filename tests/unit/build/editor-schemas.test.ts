import { globSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import settings from "../../../.vscode/settings.json" with { type: "json" };
import { SCHEMA_FOLDER, editorSchemas } from "../../../src/build/editor-schemas/schemas.ts";

const schemas = editorSchemas();
const ajv = new Ajv({ strict: false });
const read = (file: string) => parse(readFileSync(file, "utf8"));

test.each(Object.keys(schemas))("%s is up to date: if not, `npm run schemas`", (file) => {
  expect(JSON.parse(readFileSync(join(SCHEMA_FOLDER, file), "utf8"))).toEqual(schemas[file]);
});

test("every YAML file of the course has a schema, and fits it", () => {
  const unchecked = new Set(globSync("content/**/*.yaml"));
  for (const [schema, pattern] of Object.entries(settings["yaml.schemas"])) {
    const fits = ajv.compile(schemas[basename(schema)]);
    for (const file of globSync(pattern.replace(/^\*\*/, "content/**"))) {
      expect.soft(fits(read(file)) || ajv.errorsText(fits.errors), file).toBe(true);
      unchecked.delete(file);
    }
  }
  expect([...unchecked]).toEqual([]);
});

test.each([
  ["{ title: 1999, hints: , probes: [{ goal: a, run: b, fails: 23505 }] }", true],
  ["{ title: a, hint: [b] }", false],
  ["{ title: a, hints: b }", false],
  ["{ title: a, target: 9NF }", false],
  ["{ title: a, probes: [{ run: b }] }", false],
])("the exercise's schema on %s says %s", (yaml, isValid) => {
  expect(ajv.validate(schemas["exercise.json"], parse(yaml))).toBe(isValid);
});
