import type { Table } from "../../../core/database/catalog.ts";
import { keyLabel, shortType } from "../keys.ts";

/** Boxes and lines keep to a grid of this many pixels. */
export const STEP = 10;
export const HEAD = 26;
export const PAD = 10;
/** The width of a letter of a monospaced font, as a share of the font's size. */
export const ADVANCE = 0.605;
export const FONT_SIZE = { name: 11.5, type: 10.5, key: 9.5 } as const;
const ROW = 20;
const FIRST_ROW = 40;

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {
  table: Table;
  /** The width of the column that holds PK, UQ and FK. */
  keysWidth: number;
}

/** Where a line meets a box: `y` is the middle of a column's row, from the top of the box. */
export interface Port {
  box: Box;
  y: number;
}

/** A foreign key. */
export interface Link {
  from: Port;
  to: Port;
  /** Many rows may reference the same row. */
  many: boolean;
}

export function snap(length: number): number {
  return Math.ceil(length / STEP) * STEP;
}

/** The width of a text in letters. Chinese, Japanese, Korean and emoji take up to two each. */
export function lettersIn(text: string): number {
  return text.length + (text.match(/[\u2e80-\ud7af\uf900-\uffe6]/g)?.length ?? 0);
}

/** A box that is large enough for a table, and is not yet placed. */
export function measure(table: Table): Box {
  const width = (text: string, size: number): number => lettersIn(text) * size * ADVANCE;
  const labels = table.columns.map(({ name }) => width(keyLabel(table, name), FONT_SIZE.key));
  const widestLabel = Math.max(0, ...labels);
  const keysWidth = widestLabel && Math.ceil(widestLabel + 7);
  const rows = table.columns.map(
    ({ name, type }) =>
      keysWidth + width(`${name} `, FONT_SIZE.name) + width(shortType(type), FONT_SIZE.type),
  );
  const title = width(table.kind === "view" ? `${table.name} view` : table.name, FONT_SIZE.name);
  return {
    table,
    keysWidth,
    x: 0,
    y: 0,
    width: snap(2 * PAD + Math.max(title, ...rows)),
    height: rowCenter(table.columns.length) - 6,
  };
}

/** The middle of the nth column's row, from the top of its box. */
export function rowCenter(index: number): number {
  return FIRST_ROW + index * ROW;
}
