import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { pack } from "../../../../src/features/classroom/fragment.ts";
import {
  LARGEST_HAND_IN,
  readHandIn,
  writeHandIn,
} from "../../../../src/features/classroom/hand-in.ts";
import { readLink, readLinkOf, writeLink } from "../../../../src/features/classroom/links.ts";
import { openOwn, toOwn } from "../../../../src/features/classroom/own-exercise.ts";
import { readWorkFile } from "../../../../src/features/classroom/work-file.ts";
import { exerciseFolders, readExercise } from "../../../../src/core/exercises/folder.ts";
import { combine, contested } from "../../../../src/features/saved-work/combine.ts";
import { NO_WORK, type Work } from "../../../../src/features/saved-work/record.ts";

const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

describe("a link", () => {
  test("of version 1 still opens, of every kind", async () => {
    expect(await readLink(fixture("sql-v1.txt"))).toEqual({ kind: "sql", sql: "select 'Zoë';" });
    const { exercise, sql } = await readLinkOf("exercise", fixture("exercise-v1.txt"));
    expect(sql).toBe("table loans_book;");
    expect(openOwn(exercise)).toMatchObject({ title: "Loans", design: { target: "3NF" } });
    expect(await readLink(fixture("assignment-v1.txt"))).toMatchObject({
      title: "Week 3",
      note: "Due on Friday.",
      hints: true,
      solutions: false,
      exercises: ["invoice-sheet", { id: exercise.id }],
    });
  });

  test("survives line breaks and a full stop", async () => {
    const link = fixture("exercise-v1.txt").trim();
    expect(await readLink(`${link.replace(/.{72}/g, "$&\r\n")}.`)).toEqual(await readLink(link));
  });

  test("carries every built-in exercise unchanged", async () => {
    for (const folder of await exerciseFolders("content/exercises")) {
      const exercise = await readExercise(folder);
      const link = await writeLink({ kind: "exercise", exercise: toOwn(exercise) });
      const opened = openOwn((await readLinkOf("exercise", link)).exercise);
      expect(opened.id).toMatch(/^own:/);
      expect({ ...opened, id: exercise.id }).toEqual(exercise);
    }
  });

  const swollen = deflateSync(Buffer.alloc(50_000_000, " ")).toString("base64url");
  const assignment = { kind: "assignment", title: "A", hints: true, solutions: true };
  test.each<[string, string | Promise<string>, RegExp]>([
    ["is cut short", fixture("exercise-v1.txt").trim().slice(0, -4), /cut short/],
    ["has no payload", "https://example.org/assignment/", /lacks its last part/],
    ["is newer", "#v2.abcd", /newer version/],
    ["is too long", `#v1.${"A".repeat(200_000)}`, /too large/],
    ["unpacks to too much", `#v1.${swollen}`, /too large/],
    ["has the wrong shape", pack({ kind: "sql", sql: 1 }), /cannot use \(sql/],
    ["has a path for an id", pack({ ...assignment, exercises: ["../x"] }), /exercises\.0/],
    ["repeats an exercise", pack({ ...assignment, exercises: ["a", "a"] }), /listed twice/],
  ])("that %s is refused with its reason", async (_, link, reason) => {
    await expect(readLink(await link)).rejects.toThrow(reason);
  });
});

describe("a hand-in", () => {
  const text = fixture("hand-in-v1.json");
  const handIn = readHandIn(Buffer.from(text));

  test("of version 1 still reads, and is what is written", () => {
    expect(handIn).toMatchObject({ name: "Zoë Okafor", at: "2026-03-02T10:15:00.000Z" });
    expect(JSON.parse(writeHandIn(handIn))).toEqual(JSON.parse(text));
  });

  test.each([
    ["a BOM and CRLF", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16LE", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["unmarked UTF-16BE", Buffer.from(text, "utf16le").swap16()],
  ])("reads the same with %s", (_, bytes) => expect(readHandIn(bytes)).toEqual(handIn));

  test.each([
    ["", /empty/],
    [text.slice(0, 200), /cut short/],
    [text.replace('"version": 1', '"version": 2'), /newer/],
    [text.replace('"Zoë Okafor"', "7"), /damaged \(name/],
    [fixture("work-v1.json"), /export of saved work/],
    [" ".repeat(LARGEST_HAND_IN + 1), /larger than/],
  ])("that is unusable says why (%#)", (bad, reason) => {
    expect(() => readHandIn(Buffer.from(bad))).toThrow(reason);
  });
});

describe("an import", () => {
  const { work: theirs } = readWorkFile(Buffer.from(fixture("work-v1.json")));
  const withDraft = (at: string): Work => ({
    ...NO_WORK,
    exercises: { "invoice-sheet": { draft: { sql: "-- mine", at }, attempts: 1, hintsUsed: 2 } },
  });

  test("of version 1 fills an empty browser, and twice is as once", () => {
    const once = combine(NO_WORK, theirs, false);
    expect(once).toEqual(theirs);
    expect(once.exercises["invoice-sheet"]?.draft?.sql).toBe("-- from the file");
    expect(combine(once, theirs, true)).toEqual(once);
  });

  test("leaves a newer draft, and adds the pass", () => {
    const ours = withDraft("2026-04-01T00:00:00.000Z");
    expect(contested(ours, theirs).ids).toEqual([]);
    expect(combine(ours, theirs, true).exercises["invoice-sheet"]).toMatchObject({
      draft: { sql: "-- mine" },
      passed: { sql: "-- passed" },
      attempts: 3,
      hintsUsed: 2,
    });
  });

  test("replaces an older draft only by consent", () => {
    const ours = withDraft("2026-01-01T00:00:00.000Z");
    const draft = (take: boolean) => combine(ours, theirs, take).exercises["invoice-sheet"]?.draft;
    expect(contested(ours, theirs).ids).toEqual(["invoice-sheet"]);
    expect([draft(false)?.sql, draft(true)?.sql]).toEqual(["-- mine", "-- from the file"]);
  });

  test.each([
    ['{"version": 2}', /newer/],
    ['{"version": 1}', /not an export/],
    [fixture("hand-in-v1.json"), /hand-in/],
  ])("of anything else is refused (%#)", (bad, reason) => {
    expect(() => readWorkFile(Buffer.from(bad))).toThrow(reason);
  });
});
