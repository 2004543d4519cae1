import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readRecord, writeRecord } from "../../../../src/features/saved-work/format.ts";
import { workOn } from "../../../../src/features/saved-work/record.ts";
import { ProgressStore, STORAGE_KEY } from "../../../../src/features/saved-work/store.ts";

const VERSION_1 = readFileSync(new URL("fixtures/version-1.json", import.meta.url), "utf8");

/** Keys and values in memory, which refuse writes while `full` is set. */
class Shelf extends Map<string, string> {
  full = false;
  getItem = (key: string) => this.get(key) ?? null;
  setItem = (key: string, value: string) => {
    if (this.full) throw new DOMException("No room", "QuotaExceededError");
    this.set(key, value);
  };
}

function open(text?: string) {
  const shelf = new Shelf(text === undefined ? [] : [[STORAGE_KEY, text]]);
  const stored = () => JSON.parse(shelf.get(STORAGE_KEY)!);
  return { shelf, stored, store: new ProgressStore(() => shelf) };
}

const hint = (id: string) => () => ({ exercises: { [id]: { hintsUsed: 2 } } });

test("a record of version 1 is read and written back whole", () => {
  const { state, work } = readRecord(VERSION_1);
  expect(state).toBe("sound");
  expect(workOn(work, "invoice-sheet").attempts).toBe(3);
  expect(JSON.parse(writeRecord(work))).toEqual(JSON.parse(VERSION_1));
});

test("a change keeps fields that this version does not know", () => {
  const { store, stored } = open('{"version":1,"name":"Ada","exercises":{"a":{"stars":3}}}');
  store.update(hint("a"));
  expect(stored()).toMatchObject({ name: "Ada", exercises: { a: { stars: 3, hintsUsed: 2 } } });
});

test("two stores on one storage keep each other's changes", () => {
  const { shelf, store, stored } = open();
  const other = new ProgressStore(() => shelf);
  store.read();
  other.update(hint("a"));
  store.update(hint("b"));
  expect(Object.keys(stored().exercises)).toEqual(["a", "b"]);
});

test.each(["constructor", "__proto__"])("%s is an id like any other", (id) => {
  const { store } = open();
  expect(workOn(store.read().work, id)).toEqual({});
  store.update(hint(id));
  expect(workOn(store.read().work, id)).toEqual({ hintsUsed: 2 });
});

test.each(["{", "null", "[]", '{"version":"1"}', '{"version":1,"exercises":7}'])(
  "the damaged record %s is copied once before it is replaced",
  (text) => {
    const { shelf, store, stored } = open(text);
    store.read();
    expect(store.update(hint("a")).problem).toBe("damaged");
    expect([...shelf.values()].filter((value) => value === text)).toHaveLength(1);
    expect(stored().exercises).toEqual({ a: { hintsUsed: 2 } });
  },
);

test("the sound parts of a damaged record are kept in use", () => {
  const { store } = open('{"version":1,"exercises":{"a":{"draft":5,"attempts":2}}}');
  expect(workOn(store.read().work, "a")).toEqual({ attempts: 2 });
});

test("a damaged record that cannot be copied is not replaced", () => {
  const { shelf, store } = open("{");
  shelf.full = true;
  expect(store.update(hint("a")).problem).toBe("full");
  expect(shelf.get(STORAGE_KEY)).toBe("{");
});

test("a newer record is never written over, and work goes on in memory", () => {
  const { store, stored } = open('{"version":2}');
  store.update(hint("a"));
  expect(store.read()).toMatchObject({ problem: "newer", work: hint("a")() });
  expect(stored()).toEqual({ version: 2 });
});

test("changes that did not fit are saved once there is room", () => {
  const { shelf, store, stored } = open();
  shelf.full = true;
  expect(store.update(hint("a")).problem).toBe("full");
  shelf.full = false;
  expect(store.update(hint("b")).problem).toBeUndefined();
  expect(Object.keys(stored().exercises)).toEqual(["a", "b"]);
});
