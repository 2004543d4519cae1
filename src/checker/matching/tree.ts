import type { FilledTable } from "../tables.ts";
import { type Field, fieldOf, sampleOf } from "./fields.ts";
import { type Link, NO_ROW, type Step, stepsAlong } from "./links.ts";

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
  /** The row that each sampled row of the root leads to. */
  rows: number[];
  slots: Map<Field, Slot>;
}

export interface Place {
  node: Node;
  field: Field;
}

/** A column of the root joined to all that it reaches. The two ends of a foreign key are one slot. */
export interface Slot {
  /** The one nearest the root. */
  first: Place;
  /** That one, and those that declared foreign keys tie to it. */
  places: Place[];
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
const MOST_GUESSES_ON_A_PATH = 2;
/** Matching looks at about this many rows of a table. The rows are then all compared. */
const SAMPLED_ROWS = 60;
const SAMPLED_VALUES = 8;

/** `extraFields` gives a table's fields that are not single columns. `extraRows` join the sample. */
export function growTree(
  table: FilledTable,
  links: Link[],
  extraFields: (table: FilledTable) => Field[] = () => [],
  extraRows: number[] = [],
): Tree {
  const root: Node = {
    table,
    path: [],
    rows: [...new Set([...sampledRows(table), ...extraRows])],
    slots: new Map(),
  };
  const tree: Tree = { root, nodes: [root], slots: [] };
  for (const node of tree.nodes) {
    addSlots(node, tree, extraFields(node.table));
    const own = links.filter(({ from, to }) => from === node.table || to === node.table);
    for (const step of own.flatMap(stepsAlong).filter((it) => canTake(node, it))) {
      if (tree.nodes.length < MOST_NODES && !isSpent(node, step)) {
        const rows = node.rows.map((row) => step.targets[row] ?? NO_ROW);
        const path = [...node.path, step];
        tree.nodes.push({ table: step.there, parent: node, step, path, rows, slots: new Map() });
      } else if (!step.backwards && !step.link.guessed) {
        // Cut off from what it references, the column would pass for a value of its own.
        const isCut = ({ first }: Slot): boolean =>
          first.node === node &&
          first.field.columns.some((it) => step.hereColumns.includes(it.name));
        tree.slots = tree.slots.filter((slot) => !isCut(slot));
      }
    }
  }
  return tree;
}

/** Rows from all over the table, and the first with each value of a column that has few. */
function sampledRows(table: FilledTable): number[] {
  const rows = new Set(sampleOf([...table.rows.keys()], SAMPLED_ROWS));
  for (const column of table.rows.length > SAMPLED_ROWS ? table.columns : []) {
    const { values, codes } = fieldOf(column, table);
    for (const at of values.slice(0, SAMPLED_VALUES).keys()) rows.add(codes.indexOf(at + 1));
  }
  return [...rows];
}

function canTake({ table, step: last, path }: Node, step: Step): boolean {
  if (step.here !== table) return false;
  if (last?.link === step.link && last.backwards !== step.backwards) return false;
  const guesses = path.filter(({ link }) => link.guessed);
  const doubtful = [...guesses, step].filter(({ link }) => link.guessed === "by values");
  const isRepeat = guesses.some(({ link }) => link === step.link);
  return !step.link.guessed || (doubtful.length <= MOST_GUESSES_ON_A_PATH && !isRepeat);
}

function isSpent(node: Node, step: Step): boolean {
  return node.path.filter(({ link }) => link === step.link).length >= MOST_USES_OF_A_LINK;
}

function addSlots(node: Node, tree: Tree, extraFields: Field[]): void {
  const { table } = node;
  for (const field of [...table.columns.map((it) => fieldOf(it, table)), ...extraFields]) {
    const place = { node, field };
    let slot = linkedSlot(place);
    if (!slot) tree.slots.push((slot = { first: place, places: [] }));
    if (slot.first === place || !isGuessedBelow(node, slot.first.node)) slot.places.push(place);
    node.slots.set(field, slot);
  }
}

function isGuessedBelow(node: Node, above: Node): boolean {
  return node.path.slice(above.path.length).some(({ link }) => link.guessed);
}

function linkedSlot({ node: { step, parent }, field: { columns } }: Place): Slot | undefined {
  if (!step || !parent || columns.length !== 1) return undefined;
  const name = step.hereColumns[step.thereColumns.indexOf(columns[0]?.name ?? "")];
  const column = parent.table.columns.find((it) => it.name === name);
  return column && parent.slots.get(fieldOf(column, parent.table));
}

/** The row of a node's table that each row of the root leads to. */
export function allRowsAt({ path }: Node, root: FilledTable): number[] {
  return root.rows.map((_, row) => path.reduce((at, { targets }) => targets[at] ?? NO_ROW, row));
}

/** The node, and those above it. */
export function lineOf(node: Node): Node[] {
  return node.parent ? [node, ...lineOf(node.parent)] : [node];
}
