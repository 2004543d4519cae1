import { determines } from "../../core/theory/closure.ts";
import { type Facts, NULL } from "../facts.ts";
import { type Candidate, isBehindGuess, sameCodes } from "./candidate.ts";
import { isDistinctive, namesOf } from "./fields.ts";
import type { Holding, Reading } from "./holdings.ts";
import { FAIR_NAME, PLAIN_NAME, isGeneric, sameName } from "./names.ts";
import { type Node, type Slot, type Tree, lineOf } from "./tree.ts";

type Contents = Map<Slot, Candidate>;

/** Places the picks in their tables, with the copies of them that other columns hold. */
export function place(
  tree: Tree,
  picks: Candidate[],
  candidates: Candidate[],
  facts: Facts,
): Reading {
  const contents: Contents = new Map(picks.map((pick) => [pick.slot, pick]));
  const originals = readingOf(tree, contents);
  for (const candidate of candidates.toSorted((a, b) => b.name - a.name)) {
    const { slot, attribute } = candidate;
    const original = picks.find((pick) => pick.attribute === attribute);
    if (!original || !repeats(candidate, original) || comesRound(slot, original.slot)) continue;
    if (isFree(candidate, contents) && isCopy(candidate, originals, facts)) {
      contents.set(slot, candidate);
    }
  }
  const reading = readingOf(tree, contents);
  return addsNothing(reading, tree.root) ? new Map() : reading;
}

/** Whether a slot says again what another does: by its values, or with none, by its name. */
function repeats(copy: Candidate, original: Candidate): boolean {
  if (copy.isBland || copy.needsRecoding || isBehindGuess(copy)) return false;
  const [own = "", other = ""] = [copy, original].map((it) => namesOf(it.slot.first.field).join());
  const isNamesake = copy.name >= FAIR_NAME && sameName(own, other) && !isGeneric(own);
  if (copy.isBlank) {
    // An empty column in a table that has rows repeats nothing.
    const { node, field } = copy.slot.first;
    if (node.rows.length > 0) return false;
    if (field.codes.length > 0) return copy.clue > 0 && field !== original.slot.first.field;
    return isNamesake || copy.name >= PLAIN_NAME;
  }
  if (!copy.codes.some((code) => code > NULL)) return false;
  if (sameCodes(copy, original)) return true;
  // A copy under the same name is still one with a typo in it.
  const same = copy.codes.filter((code, row) => code === original.codes[row]).length;
  const isNamed = isNamesake || copy.name === 1;
  return isNamed && isDistinctive(copy.attribute) && same >= Math.max(3, 0.75 * copy.codes.length);
}

/** The head of a head's own department is that head again: one cell, reached twice. */
function comesRound(slot: Slot, { first }: Slot): boolean {
  const isBelow = lineOf(slot.first.node).slice(1).includes(first.node);
  return isBelow && slot.places.some(({ field }) => field === first.field);
}

/** A generated column cannot disagree with what it is made from, so it is never a copy. */
function isFree({ slot, attribute }: Candidate, contents: Contents): boolean {
  const { node, field } = slot.first;
  const isTaken = (other: Slot): boolean =>
    contents.get(other)?.attribute === attribute ||
    (contents.has(other) &&
      other.places.some((it) => it.field.columns.some((column) => field.columns.includes(column))));
  return (
    !contents.has(slot) &&
    field.columns.every(({ filledBy }) => filledBy !== "expression") &&
    ![...node.slots.values()].some(isTaken)
  );
}

/**
 * Equal values make a copy when they are in a column, or behind a link, that nothing else accounts
 * for. If every mentor is in the mentee's department, that alone does not store it twice.
 */
function isCopy(
  { slot, attribute, isBlank }: Candidate,
  originals: Reading,
  facts: Facts,
): boolean {
  const { node, field } = slot.first;
  const placed = [...originals];
  const fieldInUse = placed.some(([, held]) => held.some((it) => it.field === field));
  const linksInUse = node.path.every(({ link }) => placed.some(([it]) => it.step?.link === link));
  if (isBlank) return !fieldInUse && linksInUse;
  if (!fieldInUse || !linksInUse) return true;
  const anchor = lineOf(node).find((it) => originals.get(it)?.length);
  if (!anchor?.parent) return false;
  const known = originals.get(anchor)?.map((it) => it.attribute.name) ?? [];
  return (
    !known.includes(attribute.name) && determines(known, [attribute.name], facts.goal.dependencies)
  );
}

function readingOf(tree: Tree, contents: Contents): Reading {
  const reading: Reading = new Map();
  const needed = new Set<Node | undefined>();
  for (const node of tree.nodes.toReversed()) {
    const held = [...node.slots].flatMap(([field, slot]): Holding[] => {
      const found = contents.get(slot);
      return found ? [{ field, attribute: found.attribute, conversion: found.conversion }] : [];
    });
    const linking = node.step?.thereColumns ?? [];
    const columns = held.flatMap(({ field }) => namesOf(field));
    const holdsItsOwn = held.some(({ field }) => !linking.includes(namesOf(field).join()));
    const isReferenced =
      node.step?.backwards === false &&
      !node.step.link.guessed &&
      linking.every((it) => columns.includes(it));
    if (!holdsItsOwn && !isReferenced && !needed.has(node)) continue;
    reading.set(node, held);
    needed.add(node.parent);
  }
  return reading;
}

/** A root that only points at one other table (payments, for orders) adds no fact of its own. */
function addsNothing(reading: Reading, root: Node): boolean {
  const children = [...reading.keys()].filter((node) => node.parent === root);
  const linking = children.flatMap(({ step }) =>
    step?.backwards ? [] : (step?.hereColumns ?? []),
  );
  const own = reading.get(root)?.filter(({ field }) => !linking.includes(namesOf(field).join()));
  return !own?.length && children.length <= 1;
}
