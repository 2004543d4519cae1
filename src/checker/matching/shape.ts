import type { Column } from "../../core/database/catalog.ts";
import { quoteLiteral } from "../../core/database/quote.ts";
import { determines } from "../../core/theory/closure.ts";
import { isSubset } from "../../core/theory/sets.ts";
import { type Attribute, type Facts, isDeterminant, isSurrogate } from "../facts.ts";
import { uniqueKeys } from "../tables.ts";
import { typeFit } from "./affinity.ts";
import type { Candidate } from "./candidate.ts";
import { isUnique, namesOf } from "./fields.ts";
import { FAIR_NAME } from "./names.ts";
import { type Node, type Place, lineOf } from "./tree.ts";

/**
 * The bits of evidence in the declarations alone: a column's name, its type, its keys, and what is
 * beside it. They break ties between columns that have values, and are all there is without any.
 */
export function shapeBits(candidate: Candidate, picks: Candidate[], facts: Facts): number {
  const { name, slot } = candidate;
  const { path } = slot.first.node;
  const distance = path.length + path.filter((step) => step.backwards).length;
  const together = picks.reduce(
    (sum, other) => sum + belonging(other, candidate, facts) + belonging(candidate, other, facts),
    0,
  );
  const against = picks.reduce(
    (sum, other) => sum + misplacing(other, candidate, facts) + misplacing(candidate, other, facts),
    0,
  );
  const named = name === 1 ? 8 : 6 * name;
  return named + together - against + declarationBits(candidate, facts) - distance / 20;
}

function declarationBits({ slot, attribute, name, isBlank }: Candidate, facts: Facts): number {
  const { field } = homeOf(slot.places);
  const [column] = field.columns;
  const isId = isSurrogate(facts, attribute.name);
  if (!column) return 4;
  // Every table may have an id. With no values, only its name or its neighbors say that it is this one.
  if (isId && isUnique(field)) return isBlank && name < FAIR_NAME ? -0.5 : 4;
  const isInKey = uniqueKeys(field.table).flat().includes(column.name);
  const identifies = isDeterminant(facts, attribute.name);
  const isKeyPart =
    facts.goal.dependencies.some(({ from }) => from.includes(attribute.name)) ||
    facts.goal.dependencies.every(({ to }) => !to.includes(attribute.name));
  const keyed = identifies && isUnique(field) ? 2.7 : isInKey && isKeyPart ? 2.6 : 0;
  // A column that fills itself, or may stay empty, is likely to be the learner's own.
  const isOwn = column.filledBy === "sequence" || column.filledBy === "default";
  const isOptional = !column.notNull && !attribute.cells.includes(null);
  return (
    2 * typeFit(field, attribute, facts) -
    1 +
    listBits(column, attribute) +
    keyed -
    (isOwn ? 2.2 : 0) -
    (isOptional ? 0.2 : 0)
  );
}

/** A check or an enum that lists values says which attribute a column is for, and which it is not. */
function listBits({ checks, kind }: Column, { values }: Attribute): number {
  if (!checks || !(kind === "enum" || checks.includes("ARRAY['"))) return 0;
  return values.slice(0, 20).some((it) => checks.includes(quoteLiteral(it))) ? 4 : -1.5;
}

/** Where a slot's values live: at the far end of its foreign keys. */
function homeOf(places: Place[]): Place {
  return places.reduce((home, it) => (it.node.step?.backwards ? home : it));
}

/** Bits for an attribute that is where a rule would put it, beside the one that determines it. */
function belonging(determinant: Candidate, dependent: Candidate, { goal }: Facts): number {
  const rule = goal.dependencies.find(
    ({ from, to }) =>
      from.includes(determinant.attribute.name) && to.includes(dependent.attribute.name),
  );
  if (!rule) return 0;
  const { node } = dependent.slot.first;
  const home = homeOf(determinant.slot.places);
  if (rule.from.length === 1) {
    // A pet's species may be in a lookup table, and its owner's email behind an id.
    if (home.node !== node && home.node !== node.parent) return 0;
    return (home.node === node ? 2 : 1.5) + (isUnique(home.field) ? 1 : 0);
  }
  const columns = [node, node.parent].flatMap((it) => (it ? keyColumnsAt(it, determinant) : []));
  return columns.length > 0 ? (2 + Number(columns.includes(true))) / rule.from.length : 0;
}

/**
 * Bits against an attribute that has neither values nor a name to speak for it, in a place where
 * a key would determine it though no rule says so: a taster as a recipe's cook.
 */
function misplacing(key: Candidate, other: Candidate, { goal }: Facts): number {
  if (!other.isBlank || other.name >= FAIR_NAME || other.isPinned) return 0;
  const { node, field } = homeOf(key.slot.places);
  const isBelow = isUnique(field) && lineOf(other.slot.first.node).includes(node);
  if (!isBelow || determines([key.attribute.name], [other.attribute.name], goal.dependencies))
    return 0;
  return node.table.rows.length > 0 ? 10 : 4;
}

/** For each way in which a node holds a candidate, or points at it: whether that is in a key. */
function keyColumnsAt(node: Node, { slot }: Candidate): boolean[] {
  return slot.places.flatMap((place) => {
    const isHere = place.node === node;
    if (!isHere && place.node.parent !== node) return [];
    const columns = isHere ? namesOf(place.field) : (place.node.step?.hereColumns ?? []);
    return uniqueKeys(node.table).some((key) => isSubset(columns, key));
  });
}
