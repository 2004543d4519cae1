import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { siteHandler } from "../../src/cli/serve/site.ts";
import { ARCHIVES } from "../../src/core/database/extension-names.ts";
import { BUDGETS, firstCheckBytes, lessonIds, monacoBytes, scriptBytes } from "./support/bytes.ts";
import { meteredHost } from "./support/metered-host.ts";
import { BASE_PATH, SITE } from "./support/site.ts";
import { expect, test } from "./support/test.ts";
import { inFreshProfile } from "./support/profile.ts";

test("every lesson opens within its budget of script, with its tables in the HTML", () => {
  for (const id of lessonIds()) {
    expect(scriptBytes(`lessons/${id}`), id).toBeLessThanOrEqual(BUDGETS.lessonScript);
    expect(readFileSync(join(SITE, "lessons", id, "index.html"), "utf8"), id).toContain("<td");
  }
});

test("a lesson does not depend on the order in which its islands were rendered", () => {
  for (const id of lessonIds()) {
    const html = readFileSync(join(SITE, "lessons", id, "index.html"), "utf8");
    const numbers = [...html.matchAll(/data-preact-island-id="(\d+)"/g)].map((it) => +it[1]!);
    expect(numbers.length, id).toBeGreaterThan(0);
    expect(numbers, id).toEqual(numbers.toSorted((a, b) => a - b));
  }
});

test("Monaco is within its budget", () => {
  expect(monacoBytes()).toBeLessThanOrEqual(BUDGETS.monaco);
});

test("Postgres is shipped only compressed, and once", () => {
  const names = readdirSync(join(SITE, "assets"));
  expect(names.filter((name) => /\.(wasm|data)$/.test(name))).toEqual([]);
  expect(names.filter((name) => name.endsWith(".gz"))).toHaveLength(3 + ARCHIVES.length);
});

test("a first Check is within its budget, and a return visit costs next to nothing", async () => {
  const host = await meteredHost(siteHandler(SITE, BASE_PATH));
  const { first, again } = await inFreshProfile((page) => firstCheckBytes(page, host)).finally(
    host.close,
  );
  expect(first).toBeGreaterThan(BUDGETS.firstCheck / 2);
  expect(first).toBeLessThanOrEqual(BUDGETS.firstCheck);
  expect(again).toBeLessThanOrEqual(BUDGETS.returnVisit);
});
