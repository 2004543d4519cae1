import { code } from "../../../core/prose/words.ts";
import type { Table } from "../../../core/database/catalog.ts";
import type { Grid } from "../../../core/database/connection.ts";
import { type Concern, listing } from "../concern.ts";
import type { IndexShape } from "../indexes.ts";
import type { Schema } from "../schema.ts";
import { serves } from "./unindexed-foreign-keys.ts";

/** Indexes on one table, not counting those for its keys and foreign keys. */
const MANY = 6;

export function tooManyIndexes({ tables, indexes }: Schema): Concern[] {
  return tables.flatMap((table) => {
    const own = indexes.filter((index) => index.table === table.id);
    return [...duplicates(table, own), ...crowd(table, own)];
  });
}

function duplicates(table: Table, indexes: IndexShape[]): Concern[] {
  // Taken out one at a time, so that of two alike, one stays.
  const kept = new Set(indexes);
  const spare = indexes.toReversed().filter((index) => {
    const isCovered = [...kept].some((other) => other !== index && covers(other, index));
    return !index.needed && isCovered && kept.delete(index);
  });
  if (spare.length === 0) return [];
  const covering = [...kept].filter((other) => spare.some((index) => covers(other, index)));
  return [
    {
      topic: "too-many-indexes",
      guess: false,
      headline: `${code(table.name)} has ${spare.length === 1 ? "an index" : "indexes"} whose work another can do.`,
      explanation:
        "An index also serves searches on its first columns, and a key has an index of its own. Each extra one takes space, and slows every insert.",
      nextStep: "Drop what is spare, unless a measurement shows that the smaller index pays.",
      evidence: listing("Indexes that overlap", grid([...covering, ...spare])),
      suggestion: spare.map(({ sql }) => `drop index ${sql};`).join("\n"),
    },
  ];
}

function covers(wide: IndexShape, narrow: IndexShape): boolean {
  const sameKeys = wide.keys.length === narrow.keys.length;
  return (
    wide.method === narrow.method &&
    wide.predicate === narrow.predicate &&
    narrow.keys.every((key, at) => key === wide.keys[at]) &&
    narrow.included.every((name) => [...wide.columns, ...wide.included].includes(name)) &&
    (narrow.unique
      ? wide.unique && wide.definition === narrow.definition
      : sameKeys || wide.method === "btree")
  );
}

function crowd(table: Table, indexes: IndexShape[]): Concern[] {
  const extra = indexes.filter(
    (index) =>
      !index.unique &&
      !index.needed &&
      !table.foreignKeys.some(({ columns }) => serves(index, columns)),
  );
  if (extra.length < MANY) return [];
  return [
    {
      topic: "too-many-indexes",
      guess: true,
      headline: `${code(table.name)} may have more indexes than it needs.`,
      explanation: `It has ${extra.length}, besides those for its keys. Every insert writes to all of them.`,
      nextStep: "Name the query that each one is for, see it used in `explain`, and drop the rest.",
      evidence: listing("Indexes that no key needs", grid(extra)),
    },
  ];
}

function grid(indexes: IndexShape[]): Grid {
  return { columns: ["index", "on"], rows: indexes.map((it) => [it.sql, it.definition]) };
}
