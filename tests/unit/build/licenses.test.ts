import { join } from "node:path";
import { expect, test } from "vitest";
import { noticesOf, packageOf } from "../../../src/build/licenses/notices.ts";
import { scratch } from "../support/scratch.ts";

const manifest = (name: string, version = "1.0.0") => JSON.stringify({ name, version });

test.each([
  ["/x/node_modules/a/node_modules/@b/c/d.js?inline", "/x/node_modules/a/node_modules/@b/c"],
  ["\0C:\\x\\node_modules\\a\\b.js", "C:/x/node_modules/a"],
  ["/x/src/a.ts", undefined],
])("the module %j is from %s", (id, folder) => {
  expect(packageOf(id)).toBe(folder);
});

test("the notices are the same in any order, and from any place", async () => {
  const files = {
    "a/package.json": manifest("a"),
    "a/LICENSE.md": "Terms of a",
    "b/package.json": manifest("b"),
    "b/LICENSE/LICENSE": "Terms of b",
  };
  const [here, there] = [scratch(files), scratch(files)];
  const notices = await noticesOf([join(here, "a"), join(here, "b")]);
  expect(notices).toMatch(/a 1\.0\.0[^]*Terms of a[^]*b 1\.0\.0[^]*Terms of b/);
  expect(await noticesOf([join(there, "b"), join(there, "a"), join(here, "a")])).toBe(notices);
});

test.each([
  [{ "package.json": manifest("a") }, "a, which has no license file"],
  [{ "package.json": manifest("monaco-editor", "0.580.0"), LICENSE: "" }, "is now 0.580.0"],
])("a notice that is missing or may be stale fails the build: %j", async (files, message) => {
  await expect(noticesOf([scratch(files)])).rejects.toThrow(message);
});
