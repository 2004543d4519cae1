import type { Point } from "./layout/box.ts";
import type { Line } from "./layout/route.ts";

const CORNER = 5;

/** A line with its marks, as an SVG path. Round corners show which way a line goes as it merges. */
export function linePath({ points, many }: Line): string {
  const steps = points.map((point, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    const here = `${point.x} ${point.y}`;
    if (!before) return `${(many ? fork : bar)(point, after ?? point)}M${here}`;
    if (!after) return `L${here}${bar(point, before)}`;
    return `L${toward(point, before, CORNER)}Q${here} ${toward(point, after, CORNER)}`;
  });
  return steps.join("");
}

function fork(end: Point, next: Point): string {
  return `M${end.x} ${end.y - 6}L${toward(end, next, 12)}L${end.x} ${end.y + 6}`;
}

function bar(end: Point, next: Point): string {
  return `M${toward(end, next, 7)}m0-5v10`;
}

function toward({ x, y }: Point, other: Point, length: number): string {
  return `${x + length * Math.sign(other.x - x)} ${y + length * Math.sign(other.y - y)}`;
}
