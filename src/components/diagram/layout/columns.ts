import { type Box, type Point, type Size, snap } from "./box.ts";

/** Boxes in columns from left to right, each column from top to bottom. */
export type Columns = Box[][];

/** Puts the columns side by side from `origin`, with `gap` between boxes. Returns their size. */
export function setOut(columns: Columns, gap: Point, origin: Point = { x: 0, y: 0 }): Size {
  let x = origin.x;
  let height = 0;
  for (const column of columns) {
    let width = 0;
    for (const box of column) width = Math.max(width, box.width);
    let y = 0;
    for (const box of column) {
      box.x = x;
      box.y = origin.y + y;
      y += snap(box.height) + gap.y;
    }
    height = Math.max(height, y - gap.y);
    x += width + gap.x;
  }
  return { width: Math.max(0, x - origin.x - gap.x), height };
}

/** Moves each column down to the middle of `height`. */
export function center(columns: Columns, height: number): void {
  for (const column of columns) {
    const last = column.at(-1);
    const drop = last ? snap((height - last.y - snap(last.height)) / 2) : 0;
    for (const box of column) box.y += drop;
  }
}

/** Makes each box as wide as its column, which lines up their edges and gives names more room. */
export function widen(columns: Columns): void {
  for (const column of columns) {
    const width = Math.max(...column.map((box) => box.width));
    for (const box of column) box.width = width;
  }
}

/** Deals boxes, in their order, into at most `count` columns of about one height. */
export function deal(boxes: Box[], count: number): Columns {
  const total = boxes.reduce((sum, { height }) => sum + height, 0);
  let before = 0;
  const columns = Map.groupBy(boxes, ({ height }) => {
    before += height;
    return Math.floor(((before - height / 2) / total) * count);
  });
  return [...columns.values()];
}

/** How many times too large something is for a frame. */
export function excess(size: Size, frame: Size): number {
  return Math.max(size.width / frame.width, size.height / frame.height);
}
