import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { finishSite } from "../../../../src/build/offline.ts";
import { type SiteEntry, sourceOf } from "../../../../src/features/offline/protocol.ts";
import { revisionOf, verified } from "../../../../src/features/offline/revision.ts";
import { scratch } from "../../support/scratch.ts";

const stored = async (body: BodyInit, entry: SiteEntry) =>
  (await verified(new Response(body), entry))?.text();

async function built(word: string) {
  const site = scratch({
    "a/index.html": `<html><head></head><body>${word}</body></html>`,
    "b/index.html": "<html><head></head><body>other</body></html>",
  });
  await finishSite(site, "/");
  const read = (path: string) => readFileSync(join(site, path));
  const entry = (url: string): SiteEntry =>
    JSON.parse(RegExp(`\\["${url}".*?]`).exec(`${read("sw.js")}`)![0]);
  const [a, b] = [entry("./a/"), entry("./b/")];
  return { a, b, page: `${read("a/index.html")}`, packed: read(sourceOf(a)) };
}

test("a page is saved from its packed copy, and an edit changes no other page", async () => {
  const [old, next] = [await built("old"), await built("new")];
  expect(await stored(next.packed, next.a)).toBe(next.page);
  expect(await stored(next.page, next.a), "unpacked on the way").toBe(next.page);
  expect(await stored(old.packed, next.a)).toBeUndefined();
  expect(await stored(next.packed.subarray(0, 20), next.a)).toBeUndefined();
  expect(next.b).toEqual(old.b);
});

test("another file is known by its bytes", async () => {
  const entry: SiteEntry = ["./a.json", await revisionOf('{"a":2}'), 7];
  expect(await stored('{"a":2}', entry)).toBe('{"a":2}');
  expect(await stored('{"a":1}', entry)).toBeUndefined();
});

test("a file with a hashed name may be anything but a page", async () => {
  const entry: SiteEntry = ["./assets/a.1234", null, 7];
  for (const body of ["export {}", "<svg></svg>"]) expect(await stored(body, entry)).toBe(body);
  expect(await stored("\n<!doctype html>Back soon", entry)).toBeUndefined();
});
