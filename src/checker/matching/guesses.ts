import type { FilledTable } from "../tables.ts";
import { type Field, fieldOf, isCounter, isUnique, namesOf, sampleOf } from "./fields.ts";
import { isNumeric } from "./formats.ts";
import type { Link } from "./links.ts";
import { nameFit, wordsIn } from "./names.ts";

const MOST_GUESSES = 24;

/**
 * The references that the learner may have meant, and did not declare or aimed at the wrong table.
 * Each goes from one of the `open` fields to a key that has its values.
 */
export function guessLinks(open: Field[], tables: FilledTable[], declared: Link[]): Link[] {
  const keys = tables
    .flatMap((table) => table.columns.map((it) => fieldOf(it, table)))
    .filter(isKey);
  const valuesOf = new Map(keys.map((key) => [key, new Set(key.values)]));
  const guesses = open
    .filter((field) => !isOwnId(field, declared))
    .flatMap((field) =>
      keys.flatMap((key) => {
        const isAlike = field.kind === key.kind || (isNumeric(field.kind) && isNumeric(key.kind));
        if (
          key === field ||
          (key.table === field.table && isUnique(field)) ||
          !isAlike ||
          field.kind === "boolean"
        )
          return [];
        const link = linkBetween(field, key);
        const name = nameFit(
          [],
          namesOf(field).join(),
          `${wordsIn(key.table.name).join("_")}_${namesOf(key)}`,
        );
        const sample = sampleOf(field.values, 50);
        const known = sample.filter((it) => valuesOf.get(key)?.has(it)).length;
        // A table with no rows has only its names to show a reference.
        const fits = field.codes.length === 0 ? name > 0.6 : known > 0.8 * sample.length;
        const isDeclared = declared.some((it) => isSameLink(it, link));
        const reach = field.values.length / (key.values.length || 1);
        return fits && !isDeclared ? [{ link, merit: name + reach / 2 }] : [];
      }),
    );
  return guesses
    .sort((a, b) => b.merit - a.merit)
    .slice(0, MOST_GUESSES)
    .map(({ link }) => link);
}

function isKey(field: Field): boolean {
  const isKeyless = field.table.indexes.every(({ unique }) => !unique);
  const isDistinct = field.values.length === field.codes.length;
  return isUnique(field) || isCounter(field) || (isKeyless && isDistinct);
}

/** A column that a sequence fills, or that others reference, starts no reference of its own. */
function isOwnId({ table, columns: [column] }: Field, links: Link[]): boolean {
  return (
    column?.filledBy === "sequence" ||
    links.some((link) => link.to === table && link.targetColumns.join() === column?.name)
  );
}

function linkBetween(from: Field, to: Field): Link {
  const ends = { from: from.table, to: to.table };
  return {
    ...ends,
    columns: namesOf(from),
    targetColumns: namesOf(to),
    enforced: false,
    guessed: true,
  };
}

function isSameLink(a: Link, b: Link): boolean {
  const columns = (link: Link): string => JSON.stringify([link.columns, link.targetColumns]);
  return a.from === b.from && a.to === b.to && columns(a) === columns(b);
}
