import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { finishSite } from "../../../../src/build/offline.ts";
import { isRevision, revisionOf } from "../../../../src/features/offline/revision.ts";
import { scratch } from "../../support/scratch.ts";

const answer = (body: string, type = "text/html; charset=utf-8") =>
  new Response(body, { headers: { "Content-Type": type } });

async function built(word: string) {
  const site = scratch({
    "a/index.html": `<html><head></head><body>${word}</body></html>`,
    "b/index.html": "<html><head></head><body>other</body></html>",
  });
  await finishSite(site, "/");
  const read = (path: string) => readFileSync(join(site, path), "utf8");
  const revision = /"\.\/a\/","(\w+)"/.exec(read("sw.js"))![1]!;
  return { page: read("a/index.html"), other: read("b/index.html"), revision };
}

test("a page is known by its revision, even when the host adds to it", async () => {
  const [old, next] = [await built("old"), await built("new")];
  const withScript = next.page.replace("</body>", "<script src=/beacon.js></script>$&");
  expect(await isRevision(answer(withScript), next.revision)).toBe(true);
  expect(await isRevision(answer(old.page), next.revision)).toBe(false);
  expect(await isRevision(answer(next.other), next.revision)).toBe(false);
  expect(next.other).toBe(old.other);
});

test("another file is known by its bytes", async () => {
  const revision = await revisionOf('{"a":2}');
  expect(await isRevision(answer('{"a":2}', "application/json"), revision)).toBe(true);
  expect(await isRevision(answer('{"a":1}', "application/json"), revision)).toBe(false);
});

test("a file with a hashed name may be anything but a page", async () => {
  expect(await isRevision(answer("export {}", "text/javascript"), null)).toBe(true);
  expect(await isRevision(answer("mistyped by the host"), null)).toBe(true);
  expect(await isRevision(answer("\n<!doctype html>Back soon"), null)).toBe(false);
});
