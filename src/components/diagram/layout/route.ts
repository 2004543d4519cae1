import type { Box, Link, Point, Port } from "./box.ts";
import { Grid } from "./grid.ts";

export interface Line extends Link {
  /** Its ends and its corners, from the foreign key to the column that it references. */
  points: Point[];
}

/**
 * Draws each link in right angles around the boxes, wherever on the grid they have been put.
 * Lines to one column merge. Any others only cross, unless there is no room.
 */
export function route(boxes: Box[], links: Link[]): Line[] {
  if (links.length === 0) return [];
  const grid = new Grid(boxes);
  const byTarget = Map.groupBy(links, ({ to }) => `${to.box.table.id} ${to.y}`);
  const nets = [...byTarget.values()].flatMap((members, index) => {
    /** For each cell of the net, the cells from there to the target. */
    const onward = new Map<number, { cells: number[]; at: number }>();
    return members.map((link) => ({ link, net: index + 1, onward }));
  });
  for (const { link, net } of nets)
    for (const port of [link.from, link.to]) grid.reserve(port, net);

  // Short lines go first: they have the fewest good ways, and longer ones can then join them.
  return nets
    .sort((a, b) => span(a.link) - span(b.link))
    .map(({ link, net, onward }) => {
      const goals = new Set([...onward.keys(), ...grid.doorways(link.to)]);
      const way = grid.search(grid.doorways(link.from), goals, net);
      const joined = onward.get(way.at(-1) ?? -1);
      const cells = [...way, ...(joined?.cells.slice(joined.at + 1) ?? [])];
      way.forEach((cell, at) => onward.set(cell, { cells, at }));
      grid.occupy(cells, net);
      const points = cells.map((cell) => grid.pointAt(cell));
      const ends = [edge(link.from, points[0]), edge(link.to, points.at(-1))] as const;
      return { ...link, points: corners([ends[0], ...points, ends[1]]) };
    });
}

function span({ from, to }: Link): number {
  return Math.abs(from.box.x - to.box.x) + Math.abs(from.box.y + from.y - to.box.y - to.y);
}

/** The point of a port on the side of its box that faces `toward`. */
function edge({ box, y }: Port, toward?: Point): Point {
  return { x: toward && toward.x < box.x ? box.x : box.x + box.width, y: box.y + y };
}

function corners(points: Point[]): Point[] {
  return points.filter((_, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    return !before || !after || (before.x !== after.x && before.y !== after.y);
  });
}
