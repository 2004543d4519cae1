// Slots with no values: those of an empty table, an empty column, or what an empty reference leads to.
import { determines } from "../../core/theory/closure.ts";
import { type Facts, isDeterminant } from "../facts.ts";
import { playedBy } from "../roles.ts";
import type { Candidate } from "./candidate.ts";
import type { Context } from "./context.ts";
import { isUnique } from "./fields.ts";
import { FAIR_NAME, PLAIN_NAME } from "./names.ts";
import type { Tree } from "./tree.ts";

/** Whether a slot is worth weighing for an attribute, given how well its type fits. */
export function mayBeMeant(
  { slot, attribute, name, clue }: Candidate,
  fit: number,
  facts: Facts,
): boolean {
  const fields = slot.places.map(({ field }) => field);
  if (clue > 0 || (name >= PLAIN_NAME && fit > 0)) return true;
  // A table that has rows says for itself what it holds, whatever the reference to it is called.
  if (fit === 0 || fields.some(({ values }) => values.length > 0)) return false;
  const isId = fields.some(
    (it) =>
      it.columns[0]?.filledBy === "sequence" ||
      (isUnique(it) && ["integer", "uuid"].includes(it.kind)),
  );
  const identifies = isDeterminant(facts, attribute.name) || playedBy(attribute, facts).length > 0;
  if (isId && !identifies && name < FAIR_NAME) return false;
  const isOpen = fields.at(-1)?.codes.length === 0 && !facts.goal.derived.includes(attribute.name);
  return name >= FAIR_NAME || isOpen;
}

/** The evidence for such a slot, from the `bits` of its shape, or nothing if it cannot be the attribute. */
export function blankBits(
  candidate: Candidate,
  picks: Candidate[],
  bits: number,
  { root }: Tree,
  { tables, facts }: Context,
): number | undefined {
  const { name, clue, isPinned, attribute, slot } = candidate;
  if (!isPinned && isUnneededRole(candidate, picks, facts)) return undefined;
  if (root.rows.length === 0) {
    // Beside tables that have rows, one that has none may well be an extra of the learner's.
    return bits - (tables.some(({ rows }) => rows.length > 0) ? 3.5 : 1.5);
  }
  if (attribute.values.length === 0) return bits;
  if (slot.first.node.path.some(({ link }) => link.guessed)) return undefined;
  // An empty column in a table that has rows is an extra too, unless its name or its link says not.
  const known = picks.map((it) => it.attribute.name);
  const belongs = determines(known, [attribute.name], facts.goal.dependencies);
  const isMeant = isPinned || name >= PLAIN_NAME || (belongs && (clue > 0 || name >= FAIR_NAME));
  return isMeant ? 0.5 + name / 2 : undefined;
}

/** What lies behind an empty `reply_to` is no part of the facts, unless they have such a role. */
function isUnneededRole({ slot, attribute }: Candidate, picks: Candidate[], facts: Facts): boolean {
  const { node } = slot.first;
  if (node.path.every(({ here, there }) => here !== there)) return false;
  const isRole = (it: Candidate): boolean => playedBy(it.attribute, facts).length > 0;
  const roles = picks.filter(isRole).map((it) => it.attribute.name);
  return (
    playedBy(attribute, facts).length === 0 &&
    !determines(roles, [attribute.name], facts.goal.dependencies)
  );
}
