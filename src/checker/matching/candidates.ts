import { type Attribute, type Facts, NULL } from "../facts.ts";
import { remember } from "../remember.ts";
import { playedBy } from "../roles.ts";
import type { FilledTable } from "../tables.ts";
import { affinity, typeFit } from "./affinity.ts";
import { mayBeMeant } from "./blanks.ts";
import { type Candidate, isBehindGuess, sameCodes, textsIn, withConversion } from "./candidate.ts";
import type { Clues, Context } from "./context.ts";
import type { Conversion } from "./conversions.ts";
import { type Field, fieldOf, isCounter, isDistinctive, namesOf } from "./fields.ts";
import { FAIR_NAME, nameFit, sameName } from "./names.ts";
import { isCode, mayRecode } from "./recoding.ts";
import type { Place, Slot, Tree } from "./tree.ts";

/** The bits of evidence in that a column has an attribute's values, whatever its rows are. */
const LISTED = 6;

export function candidatesFor(
  tree: Tree,
  attribute: Attribute,
  context: Context,
  clues: Clues,
): Candidate[] {
  const found = tree.slots.flatMap((slot) => consider(slot, attribute, context, clues));
  return found.filter((candidate) => !found.some((other) => overshadows(other, candidate)));
}

function consider(slot: Slot, attribute: Attribute, context: Context, clues: Clues): Candidate[] {
  const fields = slot.places.map(({ field }) => field);
  const { field } = slot.first;
  const special = [...context.splits, ...context.renumbered].find(
    (it) => it.attribute === attribute && fields.includes(it.field),
  );
  if (!special && field.columns.length !== 1) return [];
  const [clue] = fields
    .flatMap((it) => clues.get(it) ?? [])
    .filter((it) => it.attribute === attribute)
    .sort((a, b) => b.bits - a.bits);
  const [closest] = special
    ? []
    : fields.map((it) => affinity(it, attribute)).sort((a, b) => b.overlap - a.overlap);
  const overlap = closest?.overlap ?? 1;
  const isBlank = textsIn(slot).every((it) => it === null);
  const name = Math.max(...slot.places.map((place) => nameAt(place, attribute)));
  const isPinned = fields.some(({ columns }) =>
    columns.some((it) => context.pins.get(it) === attribute),
  );
  const { conversion } =
    special ?? (isBlank ? clue : undefined) ?? closest ?? affinity(field, attribute);
  // No row leads there, but the table that is referenced has some of the attribute's values.
  const listed =
    slot.first.node.rows.length === 0 &&
    !special &&
    overlap > 0 &&
    isDistinctive(attribute) &&
    !looksBland(slot)
      ? (LISTED * (1 + overlap)) / 2
      : 0;
  const isRole = (clues.get(field) ?? []).some(
    (it) =>
      isBehindGuess({ slot }) && playedBy(attribute, context.facts).includes(it.attribute.name),
  );
  const candidate: Candidate = {
    slot,
    attribute,
    conversion,
    name,
    clue: Math.max(clue?.bits ?? 0, listed),
    isKnown: clue !== undefined || special !== undefined || isRole,
    isAnothers: name < 1 && isNamesake(field, context.facts),
    isBlank,
    isBland: !special && !isPinned && name < 1 && looksBland(slot),
    isPinned,
    codes: [],
  };
  const fit = typeFit(field, attribute, context.facts);
  const isOffered = isBlank
    ? mayBeMeant(candidate, fit, context.facts)
    : overlap > 0 ||
      (name >= FAIR_NAME && fit > 0) ||
      (fit >= 0.4 && isDamaged(field, attribute, context));
  return [
    ...(special || isPinned || isOffered ? [withConversion(candidate, conversion)] : []),
    ...recoded(candidate, context, clue?.conversion),
  ];
}

/** It has some attribute's name, and that attribute's values. */
const isNamesake = remember((field: Field, { attributes }: Facts) =>
  attributes.some(
    (it) => sameName(it.name, namesOf(field).join()) && affinity(field, it).overlap === 1,
  ),
);

function recoded(plain: Candidate, { facts, tables }: Context, known?: Conversion): Candidate[] {
  const { slot, attribute, conversion } = plain;
  // Where a table lists the values themselves, a column of ids is a reference to it.
  const isListed = (table: FilledTable): boolean =>
    table.columns.some((it) => affinity(fieldOf(it, table), attribute).overlap > 0.5);
  if (known?.kind === "recoded") return [withConversion(plain, known)];
  const field = slot.places.at(-1)?.field;
  if (!field || !isCode(attribute, facts) || !mayRecode(field, attribute, conversion)) return [];
  // A foreign key to an id points at a value, and is not one.
  const isPointer = slot.places.length > 1 && field.kind === "integer";
  const isOther = (it: Attribute): boolean =>
    it !== attribute &&
    (sameName(it.name, namesOf(field).join()) ||
      (isDistinctive(it) && affinity(field, it).overlap === 1));
  const isTaken =
    facts.attributes.some(isOther) || (isDistinctive(attribute) && tables.some(isListed));
  return isPointer || plain.isBlank || isTaken ? [] : [{ ...plain, needsRecoding: true }];
}

/** Text that is plainly one attribute is not a damaged copy of another. */
function isDamaged(field: Field, attribute: Attribute, { facts }: Context): boolean {
  const isTaken =
    field.kind === "text" && facts.attributes.some((it) => affinity(field, it).overlap > 0.5);
  return !isTaken && affinity(field, attribute).hasNearValues();
}

/** A column is named by its table too, and by the column that leads there: `home_id`. */
function nameAt({ node, field }: Place, { name }: Attribute): number {
  const around = [node.table.name, ...node.path.slice(-2).flatMap((it) => it.hereColumns)];
  return Math.max(0, ...field.columns.map((column) => nameFit(around, column.name, name)));
}

function looksBland({ places }: Slot): boolean {
  const home = places.at(-1)?.field;
  const isConstant = home?.values.length === 1 && !home.codes.includes(NULL);
  return isConstant || places.some(({ field }) => isCounter(field));
}

/**
 * When `id serial` happens to equal the order number beside it, the order number is still the
 * column that stores it, and the one that needs to be unique.
 */
function overshadows(better: Candidate, worse: Candidate): boolean {
  const standing = ({ slot, name, isPinned, conversion }: Candidate): number => {
    if (isPinned || conversion.kind === "renumbered") return 3;
    if (name === 1) return 2;
    return slot.places.some(({ field }) => field.columns[0]?.filledBy === "sequence") ? 0 : 1;
  };
  const home = ({ slot }: Candidate): unknown =>
    slot.places.findLast(({ node }) => !node.step?.backwards || node === slot.first.node)?.node;
  return (
    standing(better) > standing(worse) &&
    home(better) === home(worse) &&
    better.codes.some((code) => code > NULL) &&
    !better.needsRecoding &&
    !worse.needsRecoding &&
    sameCodes(better, worse)
  );
}
