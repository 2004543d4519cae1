import { remember } from "../remember.ts";
import type { FilledTable } from "../tables.ts";
import { type Field, fieldOf, isCounter, isUnique, namesOf, sampleOf } from "./fields.ts";
import { isNumeric } from "./formats.ts";
import type { Link } from "./links.ts";
import { PLAIN_NAME, nameFit, wordsIn } from "./names.ts";

const MOST_GUESSES = 32;
const MOST_FOR_A_COLUMN = 3;

/**
 * The references that the learner may have meant, and did not declare or aimed at the wrong table.
 * Each goes from one of the `open` fields to a key that has its values.
 */
export function guessLinks(open: Field[], tables: FilledTable[], declared: Link[]): Link[] {
  const keys = tables.flatMap(keysOf);
  return open
    .filter((field) => !isOwnId(field, declared))
    .flatMap((field) => {
      const guesses = keys
        .flatMap((key) => guessAt(field, key) ?? [])
        .sort((a, b) => b.merit - a.merit);
      // `job_id` is taken at its word, if its values are ids of jobs.
      const named = guesses.filter(({ name }) => name >= PLAIN_NAME).map(({ link }) => link.to);
      return guesses
        .filter(({ link }) => named.length === 0 || named.includes(link.to))
        .filter(({ link }) => !declared.some((it) => isSameLink(it, link)))
        .slice(0, MOST_FOR_A_COLUMN);
    })
    .sort((a, b) => b.merit - a.merit)
    .slice(0, MOST_GUESSES)
    .map(({ link }) => link);
}

function guessAt(
  field: Field,
  key: Field,
): { link: Link; name: number; merit: number } | undefined {
  const isAlike = field.kind === key.kind || (isNumeric(field.kind) && isNumeric(key.kind));
  const isOwnRow = key.table === field.table && (isUnique(field) || isCounter(field));
  if (key === field || isOwnRow || !isAlike || field.kind === "boolean") return undefined;
  const expected = [...wordsIn(key.table.name), ...namesOf(key)].join("_");
  const name = nameFit([], namesOf(field).join(), expected);
  const sample = sampleOf(field.values, 50);
  const known = sample.filter((it) => valueSet(key).has(it)).length;
  // A table with no rows has only its names to show a reference.
  const fits =
    field.codes.length === 0
      ? name > 0.6
      : known > (name >= PLAIN_NAME ? 0.5 : 0.8) * sample.length;
  const reach = field.values.length / (key.values.length || 1);
  return fits ? { link: linkBetween(field, key, name), name, merit: name + reach } : undefined;
}

const valueSet = remember(({ values }: Field) => new Set(values));

/** Its declared keys and ids. With none, any column in which no value repeats. */
function keysOf(table: FilledTable): Field[] {
  const fields = table.columns.map((it) => fieldOf(it, table));
  const keys = fields.filter((it) => isUnique(it) || it.columns[0]?.filledBy === "sequence");
  const isKeyless = table.indexes.every(({ unique }) => !unique);
  const isDistinct = (it: Field): boolean => isKeyless && it.values.length === it.codes.length;
  return keys.length > 0 ? keys : fields.filter((it) => isCounter(it) || isDistinct(it));
}

/** A column that a sequence fills, or that others reference, starts no reference of its own. */
function isOwnId({ table, columns: [column] }: Field, links: Link[]): boolean {
  return (
    column?.filledBy === "sequence" ||
    links.some((link) => link.to === table && link.targetColumns.join() === column?.name)
  );
}

function linkBetween(from: Field, to: Field, name: number): Link {
  const ends = { from: from.table, to: to.table };
  return {
    ...ends,
    columns: namesOf(from),
    targetColumns: namesOf(to),
    enforced: false,
    guessed: name >= PLAIN_NAME ? "by name" : "by values",
  };
}

function isSameLink(a: Link, b: Link): boolean {
  const columns = (link: Link): string => JSON.stringify([link.columns, link.targetColumns]);
  return a.from === b.from && a.to === b.to && columns(a) === columns(b);
}
