import { code } from "../../../core/prose/words.ts";
import type { IndexShape } from "../indexes.ts";
import type { Rule } from "../rule.ts";
import { inForeignKey, inKey, showIndexes } from "../schema.ts";

/** So many columns, and such a share of those in no key, must each have an index of their own. */
const MANY = { columns: 6, share: 0.75 };

export const redundantIndex: Rule = {
  rule: "redundant-index",
  topic: "too-many-indexes",
  guess: false,
  title: "Indexes that repeat another index",
  explanation:
    "An index also serves searches on its first columns, and every key already has an index. Each extra one takes space, and slows every insert.",
  nextStep: "Drop the extra index, unless a measurement shows that it makes a query faster.",
  find(table, { indexes }) {
    // Taken out one at a time, so that of two alike, one stays.
    const kept = new Set(indexes.filter((index) => index.table === table.id));
    const spare = [...kept].reverse().filter((index) => {
      const isCovered = [...kept].some((other) => other !== index && covers(other, index));
      return !index.needed && isCovered && kept.delete(index);
    });
    if (spare.length === 0) return [];
    const covering = new Set(
      spare.flatMap((it) => [...kept].find((wide) => covers(wide, it)) ?? []),
    );
    return [
      {
        headline: `${code(table.name)} has ${spare.length === 1 ? "an index" : `${spare.length} indexes`} whose work another can do.`,
        evidence: showIndexes("Indexes that overlap", [...covering, ...spare]),
        suggestion: spare.map(({ sql }) => `drop index ${sql};`).join("\n"),
      },
    ];
  },
};

/** Many indexes that were each made for a query are no fault, so a count alone proves nothing. */
export const tooManyIndexes: Rule = {
  rule: "too-many-indexes",
  topic: "too-many-indexes",
  guess: true,
  title: "An index on almost every column",
  explanation: "Every insert writes to every index, whether or not any query uses it.",
  nextStep: "Name the query that each index is for, see it used in `explain`, and drop the rest.",
  find(table, { indexes }) {
    const own = indexes.filter((it) => it.table === table.id && it.columns.length === 1);
    const plain = table.columns.filter((it) => !inKey(table, it) && !inForeignKey(table, it));
    const extra = plain.flatMap(({ name }) => own.find((it) => it.columns[0] === name) ?? []);
    if (extra.length < Math.max(MANY.columns, MANY.share * plain.length)) return [];
    return [
      {
        headline: `${code(table.name)} may have more indexes than it needs.`,
        detail: `It has ${extra.length}, for the ${plain.length} columns that are in no key.`,
        evidence: showIndexes("Indexes that no key needs", extra),
      },
    ];
  },
};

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
