import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { findTooNew } from "../../../src/build/browsers/too-new.ts";
import { OLDEST } from "../../../src/features/browsers/oldest.ts";
import { scratch } from "../support/scratch.ts";

const USES: [code: string, flagged?: string][] = [
  ["new Map().keys().toArray()", "Iterator.toArray"],
  ["new Set([1]).values().map(String)", "Iterator.map"],
  ["'a'.matchAll(/a/g).filter(Boolean)", "Iterator.filter"],
  ["Iterator.from([])", "Iterator.from"],
  ["Promise.try(() => 1)", "Promise.try"],
  ["{ const { try: attempt } = Promise; }", "Promise.try"],
  ["new Float16Array(1)", "Float16Array"],
  ["Math.f16round(1)", "Math.f16round"],
  ["new Uint8Array().toBase64()", "Uint8Array.toBase64"],
  ["URL.parse('a')", "URL.parse"],
  ["new Blob().bytes()", "Blob.bytes"],
  ["new Response().bytes()", "Response.bytes"],
  ["document.startViewTransition()", "Document.startViewTransition"],
  ["requestIdleCallback(() => 1)", "requestIdleCallback"],
  ["window.requestIdleCallback(() => 1)", "requestIdleCallback"],
  ["Map.groupBy([1].toSorted().map(String), String)"],
  ["new Set().union(new Set()); structuredClone([1].findLast(Boolean))"],
  ["document.startViewTransition?.()"],
  ["(event: TouchEvent) => event.touches"],
  ["typeof requestIdleCallback"],
  ["let later: Float16Array"],
  ["({ toArray() {} }).toArray()"],
];

test("a built-in that an oldest browser lacks is found by its type", () => {
  const path = join(scratch({ "a.ts": USES.map(([code]) => `${code};`).join("\n") }), "a.ts");
  const program = ts.createProgram([path], { target: ts.ScriptTarget.ESNext, types: [] });
  const found = findTooNew(program, program.getSourceFile(path)!);
  expect(found.map(({ line, name }) => [USES[line - 1]![0], name])).toEqual(
    USES.filter(([, flagged]) => flagged),
  );
});

test("the page's check and the docs agree with the oldest versions", () => {
  const { css, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");
  const probes = {
    "light-dark(": css.types.color["light-dark"],
    "Map.groupBy": javascript.builtins.Map.groupBy,
    "Set.prototype.union": javascript.builtins.Set.union,
  };
  const check = readFileSync("src/layouts/BrowserCheck.astro", "utf8");
  for (const probe of Object.keys(probes)) expect(check).toContain(probe);
  for (const [browser, oldest] of Object.entries(OLDEST)) {
    const arrivals = Object.values(probes).map((it) => [it.__compat.support[browser]].flat()[0]);
    expect(Math.max(...arrivals.map((it) => Number(it.version_added)))).toBe(Number(oldest));
    expect(readFileSync("docs/limits.md", "utf8")).toMatch(RegExp(`${browser}.* ${oldest} `, "i"));
  }
});
