import type { Column } from "../../core/database/catalog.ts";
import type { Cell } from "../../core/database/connection.ts";
import type { Attribute, Facts } from "../facts.ts";
import { type FilledTable, cellOf } from "../tables.ts";
import { type Conversion, through } from "./conversions.ts";
import { type Field, fieldOf, isCounter, makeField, sampleOf, textAt } from "./fields.ts";
import { isTemporal, isTextual, plainTime } from "./formats.ts";
import { nameFit, wordsIn } from "./names.ts";

/** An attribute that is kept in several columns, such as a name as first and last. */
export interface Split {
  field: Field;
  attribute: Attribute;
  conversion: Conversion;
}

const MOST_PIECES = 4;
const MOST_COLUMNS = 6;
const SAMPLED_ROWS = 12;

/** Its words and numbers, whatever stood between them. 08 is 8, and 09:30:00 is 09:30. */
function piecesOf(text: string): string {
  const pieces = plainTime(text).match(/\p{L}[\p{L}\p{M}]*|\p{N}+/gu) ?? [];
  return pieces.map((it) => it.replace(/^0+(?=.)/, "")).join(" ");
}

/** `isWhole` tells the fields that hold some attribute by themselves. */
export function findSplits(
  table: FilledTable,
  facts: Facts,
  isWhole: (field: Field) => boolean,
): Split[] {
  const attributes = facts.attributes.filter(({ kind }) => isTextual(kind) || isTemporal(kind));
  const columns = table.columns.filter((column) => {
    const field = fieldOf(column, table);
    const isPiece = isTextual(field.kind) || isTemporal(field.kind) || field.kind === "integer";
    const isLink = table.foreignKeys.some((it) => it.columns.join() === column.name);
    return isPiece && !isLink && !isCounter(field) && !isWhole(field);
  });
  if (table.rows.length === 0) return attributes.flatMap((it) => byNames(table, columns, it));
  const filled = columns.filter((it) => fieldOf(it, table).values.length > 0);
  if (filled.length < 2) return [];
  const rows = sampleOf(table.rows, SAMPLED_ROWS);
  const orders = sequencesOf(filled.slice(0, MOST_COLUMNS), MOST_PIECES)
    .filter((order) => order.length > 1)
    .map((order) => ({ order, texts: rows.map((row) => joined(table, row, order)) }));
  return attributes.flatMap((attribute) => {
    const { read } = through("parts", makeField(table, [], []), attribute, piecesOf, piecesOf);
    const hits = (texts: Cell[]): number => texts.filter((it) => it && read(it)).length;
    // Of two that fit as well, the one with more columns also fits the rare middle name.
    const [best] = orders
      .map(({ order, texts }) => ({ order, hits: hits(texts), of: texts.filter(Boolean).length }))
      .filter((it) => 2 * it.hits > it.of)
      .sort((a, b) => b.hits - a.hits || b.order.length - a.order.length);
    return best ? [splitOf(table, best.order, attribute)] : [];
  });
}

function sequencesOf<T>(items: T[], longest: number): T[][] {
  if (longest === 0) return [];
  return items.flatMap((first) => {
    const rest = items.filter((it) => it !== first);
    return [[first], ...sequencesOf(rest, longest - 1).map((more) => [first, ...more])];
  });
}

function joined(table: FilledTable, row: Cell[], columns: Column[]): Cell {
  const cells = columns.map(({ name }) => cellOf(table, row, name)).filter((it) => it !== null);
  return cells.length > 0 ? cells.join(" ") : null;
}

/** With no rows to go by, only the two usual splits are known. */
function byNames(table: FilledTable, columns: Column[], attribute: Attribute): Split[] {
  const called = (pattern: RegExp): Column | undefined =>
    columns.find(({ name }) => pattern.test(wordsIn(name).join("")));
  const ofKind = (wanted: string): Column | undefined => columns.find((it) => it.kind === wanted);
  const isName = isTextual(attribute.kind) && nameFit([table.name], "name", attribute.name) > 0;
  const pair = isName
    ? [called(/(first|given|fore)name$/), called(/(last|family|sur)name$/)]
    : [ofKind("date"), attribute.kind === "timestamp" ? ofKind("time") : undefined];
  return pair.every((it) => it !== undefined) ? [splitOf(table, pair, attribute)] : [];
}

function splitOf(table: FilledTable, columns: Column[], attribute: Attribute): Split {
  const cells = table.rows.map((row) => joined(table, row, columns));
  const field = makeField(table, columns, cells);
  const write = (value: string): Cell[] => {
    const row = cells.findIndex((it) => it !== null && piecesOf(it) === piecesOf(value));
    if (row >= 0) return columns.map((it) => textAt(fieldOf(it, table), row));
    const pieces = value.split(attribute.kind === "date" ? "-" : " ");
    const last = columns.length - 1;
    return columns.map((_, at) => (at < last ? (pieces[at] ?? "") : pieces.slice(at).join(" ")));
  };
  const conversion = { ...through("parts", field, attribute, piecesOf, piecesOf), write };
  return { field, attribute, conversion };
}
