import type { Table } from "../../../core/database/catalog.ts";
import { isUnique } from "../keys.ts";
import {
  type Box,
  type Link,
  type Point,
  type Port,
  type Size,
  measure,
  rowCenter,
} from "./box.ts";
import { place } from "./place.ts";
import { type Line, route } from "./route.ts";

const MARGIN = 10;

/** Where everything is. Its own `x` and `y` are its top left corner. */
export interface Layout extends Point, Size {
  boxes: Box[];
  lines: Line[];
}

/** Lays tables out to suit a frame. The same tables and frame always give the same layout. */
export function layOut(tables: Table[], frame: Size): Layout {
  const boxes = tables.map(measure);
  const links = linksBetween(boxes);
  place(boxes, links, frame);
  const lines = route(boxes, links);
  const points = [
    ...boxes.flatMap((box) => [box, { x: box.x + box.width, y: box.y + box.height }]),
    ...lines.flatMap((line) => line.points),
  ];
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(0, ...xs) - MARGIN, Math.min(0, ...ys) - MARGIN];
  const [right, bottom] = [Math.max(0, ...xs) + MARGIN, Math.max(0, ...ys) + MARGIN];
  return { x, y, width: right - x, height: bottom - y, boxes, lines };
}

function linksBetween(boxes: Box[]): Link[] {
  const byId = new Map(boxes.map((box) => [box.table.id, box]));
  return boxes.flatMap((box) =>
    box.table.foreignKeys.flatMap(({ columns, target, targetColumns }) => {
      const parent = byId.get(target);
      if (!parent) return [];
      const many = !isUnique(box.table, columns);
      return { from: portOf(box, columns), to: portOf(parent, targetColumns), many };
    }),
  );
}

/** A key of several columns is drawn at its last, since its first is often shared: `tenant_id`. */
function portOf(box: Box, key: string[]): Port {
  return { box, y: rowCenter(box.table.columns.findIndex(({ name }) => name === key.at(-1))) };
}
