import type { Column } from "../../core/database/catalog.ts";
import type { Cell } from "../../core/database/connection.ts";
import type { FilledTable } from "../tables.ts";
import { type Link, type Step, stepsAlong } from "./links.ts";

/**
 * A table as it is reached from a root by one path of links. A table that two paths reach (a home
 * team and an away team) is two nodes, which is how one column can store several attributes.
 */
export interface Node {
  table: FilledTable;
  parent?: Node;
  step?: Step;
  /** The steps from the root. */
  path: Step[];
  /** The row that each row of the root leads to. */
  rows: (Cell[] | undefined)[];
  slots: Map<string, Slot>;
}

export interface Place {
  node: Node;
  column: Column;
}

/** A column of the root joined to all that it reaches. Linked columns are one slot. */
export interface Slot {
  /** The one nearest the root. */
  first: Place;
  places: Place[];
  /** Its value for each row of the root. */
  cells: Cell[];
}

export interface Tree {
  root: Node;
  nodes: Node[];
  slots: Slot[];
}

/** Bounds the walk round cycles of foreign keys. Nodes are added nearest first. */
const MOST_NODES = 120;
/** Enough for a mentor's mentor. */
const MOST_USES_OF_A_LINK = 2;

export function growTree(table: FilledTable, links: Link[]): Tree {
  const steps = links.flatMap((link) => stepsAlong(link));
  const root: Node = { table, path: [], rows: table.rows, slots: new Map() };
  const tree: Tree = { root, nodes: [root], slots: [] };
  for (const node of tree.nodes) {
    addSlots(node, tree);
    for (const step of steps) {
      if (!canTake(node, step)) continue;
      if (tree.nodes.length >= MOST_NODES || isSpent(node, step)) {
        // Cut off from what it references, the column would pass for a value of its own.
        const cut = step.backwards ? [] : step.hereColumns.map((name) => node.slots.get(name));
        tree.slots = tree.slots.filter((slot) => slot.first.node !== node || !cut.includes(slot));
        continue;
      }
      tree.nodes.push({
        table: step.there,
        parent: node,
        step,
        path: [...node.path, step],
        rows: node.rows.map(step.follow),
        slots: new Map(),
      });
    }
  }
  return tree;
}

function canTake(node: Node, step: Step): boolean {
  if (step.here !== node.table) return false;
  const turnsBack = node.step?.link === step.link && node.step.backwards !== step.backwards;
  return !turnsBack;
}

function isSpent(node: Node, step: Step): boolean {
  return node.path.filter(({ link }) => link === step.link).length >= MOST_USES_OF_A_LINK;
}

function addSlots(node: Node, tree: Tree): void {
  for (const [index, column] of node.table.columns.entries()) {
    const place = { node, column };
    const linkedTo = node.step?.hereColumns[node.step.thereColumns.indexOf(column.name)];
    let slot = linkedTo === undefined ? undefined : node.parent?.slots.get(linkedTo);
    if (!slot) {
      slot = { first: place, places: [], cells: node.rows.map((row) => row?.[index] ?? null) };
      tree.slots.push(slot);
    }
    slot.places.push(place);
    node.slots.set(column.name, slot);
  }
}
