import { Graph, layout } from "@dagrejs/dagre";
import type { Table } from "../../core/database/catalog.ts";
import { isUnique, keyLabel } from "./keys.ts";

export const HEAD = 28;
const ROW = 20;
export const PAD = 10;
/** The advance of the monospaced font at the diagram's size. */
const CHAR = 6.9;
const MARGIN = 8;
const LOOP = 34;
const GAP = 20;
const SHELF = 560;

interface Point {
  x: number;
  y: number;
}

interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {
  table: Table;
  /** The width of the column that holds PK, UQ and FK. */
  keysWidth: number;
}

export interface Link {
  path: string;
  /** Many rows may reference the same row. */
  many: boolean;
}

export interface Drawing extends Size {
  boxes: Box[];
  links: Link[];
}

/** Postgres's longest names for types, as people write them. */
export function shortType(type: string): string {
  return type
    .replace("character varying", "varchar")
    .replace(" without time zone", "")
    .replace(" with time zone", "tz");
}

/** Places each table to the left of those that it references, and joins them column to column. */
export function layOut(tables: Table[]): Drawing {
  const boxes = new Map(tables.map((table) => [table.id, measure(table)]));
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", nodesep: GAP, ranksep: 48, marginx: MARGIN, marginy: MARGIN });

  const references = [...boxes.values()].flatMap((from) =>
    from.table.foreignKeys.flatMap((key, index) => {
      const to = boxes.get(key.target);
      const edge = { v: `${from.table.id}`, w: `${key.target}`, name: `${index}` };
      return to ? [{ from, to, key, edge }] : [];
    }),
  );
  const joins = references.filter(({ from, to }) => from !== to);
  const joined = new Set(joins.flatMap(({ from, to }) => [from, to]));
  for (const { table, width, height } of joined) graph.setNode(`${table.id}`, { width, height });
  // Dagre stacks the last edge highest, so this order keeps links from crossing as they leave.
  for (const { edge } of joins.toReversed()) graph.setEdge(edge, {});
  layout(graph);

  for (const box of joined) {
    const centre = graph.node(`${box.table.id}`);
    Object.assign(box, { x: centre.x - box.width / 2, y: centre.y - box.height / 2 });
  }
  shelve(
    [...boxes.values()].filter((box) => !joined.has(box)),
    extent([...joined]),
  );

  const links = references.map(({ from, to, key, edge }) => {
    const many = !isUnique(from.table, key.columns);
    const forward = from.x <= to.x;
    const start = port(from, key.columns[0], forward);
    const end = port(to, key.targetColumns[0], from === to || !forward);
    if (from === to) return { many, path: loop(start, end) };
    // Dagre's points go round the tables in between. The two at each end only leave a table.
    const via: Point[] = graph.edge(edge).points.slice(1, -1);
    return { many, path: curve([start, ...(via.length > 1 ? via : []), end]) };
  });

  const { width, height } = extent([...boxes.values()]);
  // A link that goes round a table may reach lower than any table does.
  const lowest = joins.length > 0 ? (graph.graph().height ?? 0) : 0;
  return { width, height: Math.max(height, lowest), boxes: [...boxes.values()], links };
}

/** Sets the tables that are joined to no other in rows, under those that are. */
function shelve(loose: Box[], above: Size): void {
  let x = MARGIN;
  let y = above.height + (above.height > MARGIN ? GAP : 0);
  let bottom = y;
  for (const box of loose) {
    if (x > MARGIN && x + box.width > Math.max(above.width, SHELF)) [x, y] = [MARGIN, bottom + GAP];
    Object.assign(box, { x, y });
    x += reach(box) + GAP;
    bottom = Math.max(bottom, y + box.height);
  }
}

/** A box's width, with the loop of any reference to itself. */
function reach({ table, width }: Box): number {
  return width + (table.foreignKeys.some(({ target }) => target === table.id) ? LOOP : 0);
}

function extent(boxes: Box[]): Size {
  return {
    width: MARGIN + Math.max(0, ...boxes.map((box) => box.x + reach(box))),
    height: MARGIN + Math.max(0, ...boxes.map((box) => box.y + box.height)),
  };
}

function measure(table: Table): Box {
  const longest = (texts: string[]): number => Math.max(0, ...texts.map((text) => text.length));
  const keys = longest(table.columns.map(({ name }) => keyLabel(table, name)));
  const keysWidth = keys && keys * 5.7 + 7;
  const row = longest(table.columns.map(({ name, type }) => `${name} ${shortType(type)}`));
  const title = table.name.length + (table.kind === "view" ? 6 : 0);
  const width = 2 * PAD + Math.max(title * CHAR, keysWidth + row * CHAR);
  return { table, keysWidth, width, height: HEAD + table.columns.length * ROW + 8, x: 0, y: 0 };
}

/** The middle of the nth column's row, from the top of its box. */
export function rowCentre(index: number): number {
  return HEAD + 4 + (index + 0.5) * ROW;
}

function port(box: Box, column: string | undefined, onRight: boolean): Point {
  const index = box.table.columns.findIndex(({ name }) => name === column);
  return { x: box.x + (onRight ? box.width : 0), y: box.y + rowCentre(index) };
}

/** Leaves and meets each box squarely, so that the marks at its ends sit straight. */
function curve(points: Point[]): string {
  const steps = points.map((to, index) => {
    const from = points[index - 1];
    if (!from) return `M${to.x} ${to.y}`;
    const lead = 9 * Math.sign(to.x - from.x);
    const middle = (from.x + to.x) / 2;
    return `h${lead}C${middle + lead / 2} ${from.y} ${middle - lead / 2} ${to.y} ${to.x - lead} ${to.y}h${lead}`;
  });
  return steps.join("");
}

function loop(start: Point, end: Point): string {
  const x = start.x + LOOP;
  return `M${start.x} ${start.y}h10C${x} ${start.y} ${x} ${end.y} ${end.x + 10} ${end.y}h-10`;
}
