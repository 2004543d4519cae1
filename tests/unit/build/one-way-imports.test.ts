import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import { readLayers } from "../../../src/build/lint/layers.ts";
import { oneWayImports } from "../../../src/build/lint/one-way-imports.ts";
import { scratch } from "../support/scratch.ts";

const LAYERS = [["components/"], ["features/a/", "features/b/"], ["core/"]];

/** The complaints about the first of these files. */
function lint(files: Record<string, string>) {
  const cwd = scratch(files);
  const [[file, text]] = Object.entries(files);
  const plugins = { nflab: { rules: { imports: oneWayImports(cwd, LAYERS) } } };
  const config = { files: ["**/*.ts"], plugins, rules: { "nflab/imports": "error" as const } };
  return new Linter({ cwd }).verify(text, config, join(cwd, file)).map((it) => it.message);
}

test("an import may point down the layers, or stay in its folder", () => {
  const text = 'import "../../core/x.ts"; import "./components/y.ts";';
  expect(lint({ "features/a/x.ts": text })).toEqual([]);
});

test.each([
  ["up", { "core/x.ts": 'import "../features/a/x.ts";' }, "core/ may not import features/a/"],
  ["sideways", { "features/a/x.ts": 'import("../b/x.ts");' }, "may not import features/b/"],
  ["from an unlisted folder", { "features/c/x.ts": "" }, "in no layer"],
  [
    "around a cycle, even of types",
    {
      "core/x.ts": 'export * from "./y.ts";',
      "core/y.ts": 'import "./z.ts?worker";',
      "core/z.ts": 'import type { X } from "./x.ts";',
    },
    "core/x.ts > core/y.ts > core/z.ts > core/x.ts",
  ],
  [
    "around a cycle of component folders",
    { "components/a/x.ts": 'import "../b/x.ts";', "components/b/y.astro": 'import "../a/y.css";' },
    "components/a/ > components/b/ > components/a/",
  ],
])("an import is refused %s", (_, files, message) => {
  expect(lint(files)).toEqual([expect.stringContaining(message)]);
});

test("every folder in the architecture's table exists", () => {
  const folders = readLayers(readFileSync("docs/architecture.md", "utf8")).flat();
  expect(folders).toContain("core/theory/");
  expect(folders.filter((folder) => !existsSync(join("src", folder)))).toEqual([]);
});
