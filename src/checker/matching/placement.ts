import { determines } from "../../core/theory/closure.ts";
import type { Attribute, Facts } from "../facts.ts";
import { affinity } from "./affinity.ts";
import { type Candidate, sameCells } from "./candidates.ts";
import type { Node, Slot, Tree } from "./tree.ts";

/** The nodes of one tree that hold facts, each with the attribute in each of its columns. */
export type Placement = Map<Node, Map<string, Attribute>>;

type Contents = Map<Slot, Attribute>;

/** Places the picks in their tables, with the copies of them that other columns hold. */
export function place(
  tree: Tree,
  picks: Candidate[],
  candidates: Candidate[],
  facts: Facts,
): Placement {
  const contents: Contents = new Map(picks.map(({ slot, attribute }) => [slot, attribute]));
  const originals = placementOf(tree, contents);
  const likeliest = candidates.toSorted((a, b) => b.name - a.name);
  for (const candidate of likeliest) {
    const { slot, attribute } = candidate;
    const original = picks.find((pick) => pick.attribute === attribute);
    if (!original || candidate.chancy || !sameCells(candidate, original)) continue;
    if (comesRound(slot, original.slot)) continue;
    if (isFree(slot, attribute, contents) && isCopy(candidate, originals, facts)) {
      contents.set(slot, attribute);
    }
  }
  addNamesakes(originals, contents, facts);
  return placementOf(tree, contents);
}

/** The head of a head's own department is that head again: one cell, reached twice. */
function comesRound(slot: Slot, original: Slot): boolean {
  const { node, column } = original.first;
  let above = slot.first.node.parent;
  while (above && above !== node) above = above.parent;
  return above !== undefined && slot.places.some((place) => place.column === column);
}

/** A generated column cannot disagree with what it is made from, so it is never a copy. */
function isFree(slot: Slot, attribute: Attribute, contents: Contents): boolean {
  const { node, column } = slot.first;
  return (
    !contents.has(slot) &&
    column.filledBy !== "expression" &&
    ![...node.slots.values()].some((other) => contents.get(other) === attribute)
  );
}

/**
 * Equal values make a copy when they are in a column, or behind a link, that nothing else accounts
 * for. If every mentor is in the mentee's department, that alone does not store it twice.
 */
function isCopy({ slot, attribute }: Candidate, originals: Placement, facts: Facts): boolean {
  const { node, column } = slot.first;
  const placed = [...originals];
  const columnInUse = placed.some(([it, held]) => it.table === node.table && held.has(column.name));
  const linksInUse = node.path.every(({ link }) => placed.some(([it]) => it.step?.link === link));
  if (!columnInUse || !linksInUse) return true;
  let anchor: Node | undefined = node;
  while (anchor && !originals.get(anchor)?.size) anchor = anchor.parent;
  if (!anchor?.parent) return false;
  const known = namesIn(originals, anchor);
  return (
    !known.includes(attribute.name) && determines(known, [attribute.name], facts.goal.dependencies)
  );
}

/** A column left empty under an attribute's own name stores it, wrongly. */
function addNamesakes(originals: Placement, contents: Contents, facts: Facts): void {
  for (const node of originals.keys()) {
    for (const column of node.table.columns) {
      const slot = node.slots.get(column.name);
      const attribute = facts.attributes.find(({ name }) => name === column.name);
      if (!slot || !attribute || !affinity(node.table, column, attribute).blank) continue;
      const belongs = determines(namesIn(originals, node), [column.name], facts.goal.dependencies);
      if (belongs && isFree(slot, attribute, contents)) contents.set(slot, attribute);
    }
  }
}

function namesIn(placement: Placement, node: Node): string[] {
  return [...(placement.get(node)?.values() ?? [])].map(({ name }) => name);
}

function placementOf(tree: Tree, contents: Contents): Placement {
  const placement: Placement = new Map();
  const needed = new Set<Node | undefined>();
  for (const node of tree.nodes.toReversed()) {
    const held = new Map<string, Attribute>();
    for (const [column, slot] of node.slots) {
      const attribute = contents.get(slot);
      if (attribute) held.set(column, attribute);
    }
    const linking = node.step?.thereColumns ?? [];
    const holdsItsOwn = [...held.keys()].some((column) => !linking.includes(column));
    const isReferenced = node.step?.backwards === false && linking.every((it) => held.has(it));
    if (!holdsItsOwn && !isReferenced && !needed.has(node)) continue;
    placement.set(node, held);
    needed.add(node.parent);
  }
  return placement;
}

/** A root that only points at one other table (payments, for orders) adds no fact of its own. */
export function addsNothing(placement: Placement, root: Node): boolean {
  const children = [...placement.keys()].filter((node) => node.parent === root);
  const linking = children.flatMap(({ step }) =>
    step?.backwards ? [] : (step?.hereColumns ?? []),
  );
  const own = [...(placement.get(root)?.keys() ?? [])].filter((it) => !linking.includes(it));
  return own.length === 0 && children.length <= 1;
}
