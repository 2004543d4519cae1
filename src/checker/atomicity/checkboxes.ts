import { isSubset, union } from "../../core/theory/sets.ts";
import type { Attribute } from "../facts.ts";
import { fieldOf } from "../matching/fields.ts";
import { plainTruth } from "../matching/formats.ts";
import { wordsIn } from "../matching/names.ts";
import { type Model, isExplained } from "../model/model.ts";
import { type FilledTable, cellsOf, columnNamed } from "../tables.ts";
import { listAt, ownersOf } from "./owners.ts";

const MOST_BOXES = 200;

/** The columns that each stand for one value of the attribute, and say which rows have it. */
export function checkboxes(model: Model, table: FilledTable, attribute: Attribute): string[] {
  const open = table.columns
    .filter(({ name, filledBy }) => filledBy !== "expression" && !isExplained(model, table, name))
    .map(({ name }) => name);
  // Each value needs a column of its own.
  if (open.length < 2 || attribute.values.length > MOST_BOXES) return [];
  const isMissing = model.missing.includes(attribute.name);
  const found = union(
    tickedFor(model, table, open, attribute),
    isMissing ? namedAfter(open, attribute) : [],
  );
  return open.filter((name) => found.includes(name));
}

function namedAfter(columns: string[], { values }: Attribute): string[] {
  const spellings = values.map(wordsIn).filter((words) => /\p{L}/u.test(words.join("")));
  return columns.filter((name) => spellings.some((words) => isSubset(words, wordsIn(name))));
}

/** Ticked in just the rows whose list has some value, with a column for most of the values. */
function tickedFor(
  model: Model,
  table: FilledTable,
  columns: string[],
  attribute: Attribute,
): string[] {
  const boxes = columns
    .map((name) => ({ name, ticks: ticksIn(table, name) }))
    // A constant, such as `active default true`, fits any value that all rows have, or none.
    .filter(({ ticks }) => ticks.includes(true) && ticks.includes(false));
  if (boxes.length < 2 || attribute.kind === "boolean") return [];
  return ownersOf(model, table, attribute.name).flatMap((owners) => {
    const fits = (ticks: boolean[], value: string): boolean =>
      ticks.every((tick, row) => tick === listAt(owners, row).has(value));
    const shown = attribute.values.filter((it) => boxes.some(({ ticks }) => fits(ticks, it)));
    const found = boxes.filter(({ ticks }) => shown.some((it) => fits(ticks, it)));
    // Among many values, a flag on one row fits any that only that row has.
    const isMost = Math.min(shown.length, found.length) > attribute.values.length / 2;
    return isMost ? found.map(({ name }) => name) : [];
  });
}

/** A tick is a yes in any spelling, or the one mark, such as "x", in a column of blanks. */
function ticksIn(table: FilledTable, column: string): boolean[] {
  const { values } = fieldOf(columnNamed(table, column), table);
  const marks = values.slice(0, 10).filter((it) => it.trim() && plainTruth(it) !== "f");
  if (new Set(marks.map(plainTruth)).size !== 1) return [];
  return cellsOf(table, column).map((cell) => cell !== null && marks.includes(cell));
}
