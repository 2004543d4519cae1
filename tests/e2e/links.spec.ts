import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { ADVICE_RULES, BLOCKING_RULES } from "../../src/checker/finding.ts";
import { explanationPath } from "../../src/components/feedback/lesson-links.ts";

const SITE = ".generated/test-site";
const read = (file: string) => readFileSync(join(SITE, file), "utf8");

/** Quotes in text and in other attributes are escaped, so only real attributes match. */
function values(html: string, attribute: string): string[] {
  const pattern = new RegExp(`<[a-z][^<>]*?\\s(?:${attribute})="([^"]*)"`, "g");
  return [...html.matchAll(pattern)].map(([, value]) => value!);
}

test("no link, asset or anchor within the site is broken", ({ baseURL }) => {
  const base = new URL(baseURL!);
  const pages = readdirSync(SITE, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".html"),
  );
  const anchors = new Map(pages.map((file) => [file, values(read(file), "id")]));
  const links = [
    ...pages.flatMap((from) => values(read(from), "href|src").map((to) => ({ from, to }))),
    ...[...BLOCKING_RULES, ...ADVICE_RULES]
      .flatMap((rule) => explanationPath(rule) ?? [])
      .map((to) => ({ from: "index.html", to })),
  ];
  const broken = links.filter(({ from, to }) => {
    const { origin, pathname, hash } = new URL(to, new URL(from, base));
    if (origin !== base.origin) return false;
    if (!pathname.startsWith(base.pathname)) return true;
    const file = pathname.replace(/\/$/, "/index.html").slice(base.pathname.length);
    if (!existsSync(join(SITE, decodeURIComponent(file)))) return true;
    return hash !== "" && !anchors.get(file)?.includes(decodeURIComponent(hash.slice(1)));
  });
  expect(links.length).toBeGreaterThan(pages.length);
  expect(broken).toEqual([]);
});

test("the home page links to the notices of what the page, the workers and the fonts hold", () => {
  expect(values(read("index.html"), "href")).toContainEqual(expect.stringMatching(/licenses.txt$/));
  const notices = read("licenses.txt");
  const titles = notices.match(/(?<=^={78}\n)\S+(?= \d)/gm);
  const inWorkers = ["@electric-sql/pglite", "read-excel-file", "workbox-precaching"];
  const fonts = ["@fontsource-variable/inter", "@fontsource-variable/jetbrains-mono"];
  expect(titles).toEqual(
    expect.arrayContaining(["preact", "monaco-editor", "pagefind", ...inWorkers, ...fonts]),
  );
  expect(titles).not.toContain("satteri");
  expect(notices).toContain("PostgreSQL Global Development Group");
  expect(notices).toContain("Codicons");
});

test("the search index holds prose, and no answers or data", () => {
  const folder = join(SITE, "pagefind/fragment");
  const text = readdirSync(folder)
    .map((file) => gunzipSync(readFileSync(join(folder, file))).toString())
    .join();
  expect(text).toContain("A car hire firm keeps one row for each car");
  expect(text).not.toContain("/exercises/");
  const hidden = [
    ["lessons/invoices/index.html", "Ada Okoye"],
    ["lessons/invoices/index.html", "to try your SQL"],
    ["lessons/third-normal-form/index.html", "ask whether the middle can repeat"],
  ] as const;
  for (const [page, words] of hidden) {
    expect(read(page)).toContain(words);
    expect(text.includes(words), words).toBe(false);
  }
});
