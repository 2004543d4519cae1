import { createHash } from "node:crypto";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadSnapshot, makeSnapshot, recipeHash } from "../../../../src/core/database/snapshot.ts";
import { scratch } from "../../support/scratch.ts";

const hash = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");

test("a snapshot made at another time and place has the same bytes", async () => {
  const first = hash(await loadSnapshot());
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("TZ", "Asia/Tokyo").stubEnv("LC_ALL", "de_DE.UTF-8");
  expect(hash(await makeSnapshot())).toBe(first);
});

test("the cache's key follows every file that the recipe imports, and no other", async () => {
  const folder = scratch({
    "main.ts": 'await import("./steps/late.ts");',
    "steps/late.ts": 'import { a } from "../settings.ts";',
    "settings.ts": 'import "./main.ts";',
    "unused.ts": "",
  });
  const keys = [await recipeHash(join(folder, "main.ts"))];
  for (const file of ["main.ts", "steps/late.ts", "settings.ts", "unused.ts"]) {
    appendFileSync(join(folder, file), "\n");
    keys.push(await recipeHash(join(folder, "main.ts")));
  }
  expect(new Set(keys).size).toBe(4);
  expect(keys.at(-1)).toBe(keys.at(-2));
});
