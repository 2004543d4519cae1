import type { Column, Kind } from "../../core/database/catalog.ts";
import type { Cell } from "../../core/database/connection.ts";
import { NULL } from "../facts.ts";
import { remember } from "../remember.ts";
import { type FilledTable, cellsOf, uniqueKeys } from "../tables.ts";
import { plainNumber } from "./formats.ts";

/**
 * Where a table may hold an attribute. It is usually one column. It is several when a name is kept
 * as first and last, and none when the row itself stands for an id that the answer has dropped.
 */
export interface Field {
  table: FilledTable;
  columns: Column[];
  kind: Kind;
  /** Its distinct values, without NULL. The first has the code 1. */
  values: string[];
  /** The code of its value in each row. */
  codes: Int32Array;
}

export function makeField(table: FilledTable, columns: Column[], cells: Cell[]): Field {
  const known = new Map<Cell, number>([[null, NULL]]);
  const values: string[] = [];
  const codes = new Int32Array(cells.length);
  cells.forEach((cell, row) => {
    let code = known.get(cell);
    if (code === undefined) known.set(cell, (code = values.push(cell ?? "")));
    codes[row] = code;
  });
  const kind = columns.length === 1 ? (columns[0]?.kind ?? "text") : "text";
  return { table, columns, kind, values, codes };
}

export const fieldOf = remember((column: Column, table: FilledTable): Field =>
  makeField(table, [column], cellsOf(table, column.name)),
);

export function textAt({ values, codes }: Field, row: number): Cell {
  return values[(codes[row] ?? NULL) - 1] ?? null;
}

export function namesOf({ columns }: Field): string[] {
  return columns.map(({ name }) => name);
}

/** A number that only tells rows apart: drawn from a sequence, or counting them one by one. */
export const isCounter = remember(({ columns, kind, values, codes }: Field): boolean => {
  if (columns[0]?.filledBy === "sequence") return true;
  if (kind !== "integer" || values.length !== codes.length || values.length === 0) return false;
  const lowest = values.reduce((least, it) => Math.min(least, Number(it)), Infinity);
  return lowest <= 1 && values.every((it) => Number(it) - lowest < values.length);
});

/** Whether the column is a declared key by itself. */
export function isUnique({ table, columns }: Field): boolean {
  const name = columns.length === 1 ? columns[0]?.name : undefined;
  return uniqueKeys(table).some((key) => key.length === 1 && key[0] === name);
}

/** Values that two unrelated columns would hardly share, as they might small numbers or flags. */
export function isDistinctive({ kind, values }: Pick<Field, "kind" | "values">): boolean {
  return kind !== "boolean" && values.some((value) => plainNumber(value).length >= 3);
}

/** At most `most` of the items, evenly spread. */
export function sampleOf<T>(items: readonly T[], most: number): T[] {
  const step = Math.ceil(items.length / most);
  return items.filter((_, at) => at % step === 0);
}

/** `table.column`, for a message. */
export function labelOf(field: Field): string {
  return `${field.table.name}.${namesOf(field).join(", ")}`;
}
