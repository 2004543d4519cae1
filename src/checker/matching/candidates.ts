import { type Attribute, type Facts, NULL, isSurrogate } from "../facts.ts";
import { remember } from "../remember.ts";
import { keysPlayedBy } from "../roles.ts";
import type { FilledTable } from "../tables.ts";
import { affinity, typeFit } from "./affinity.ts";
import type { Clues, Context } from "./context.ts";
import type { Conversion } from "./conversions.ts";
import { type Field, fieldOf, isCounter, isDistinctive, namesOf, textAt } from "./fields.ts";
import { FAIR_NAME, nameFit, sameName } from "./names.ts";
import { isCode, mayRecode } from "./recoding.ts";
import { type Place, type Slot, type Tree, allRowsAt } from "./tree.ts";

/** In a candidate's codes, a value that the attribute does not have. */
export const UNKNOWN = -1;

/** A slot that may store an attribute. */
export interface Candidate {
  slot: Slot;
  attribute: Attribute;
  conversion: Conversion;
  /** For each sampled row of the root, the attribute's code for the slot's value. */
  codes: number[];
  /** From 0 to 1: how well its name fits. */
  name: number;
  /** The bits of evidence that the slot's own table gives. */
  clue: number;
  /** Its own table, read alone, may have the attribute there. */
  isKnown: boolean;
  /** It has the name and the values of another attribute. */
  isAnothers: boolean;
  /** It has no value in any row. */
  isBlank: boolean;
  /** A counter or a constant, which can equal an attribute by chance. */
  isBland: boolean;
  isPinned: boolean;
  /** Its values would stand for the attribute's, in a recoding that is still to be found. */
  needsRecoding?: boolean;
}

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
  const isBlank = textsIn(slot).every((it) => it === null);
  const name = Math.max(...slot.places.map((place) => nameAt(place, attribute)));
  const isPinned = fields.some(({ columns }) =>
    columns.some((it) => context.pins.get(it) === attribute),
  );
  const isBland = !special && !isPinned && name < 1 && looksBland(slot);
  const [closest = affinity(field, attribute)] = special
    ? []
    : fields.map((it) => affinity(it, attribute)).sort((a, b) => b.overlap - a.overlap);
  const conversion = (special ?? (isBlank ? clue : undefined) ?? closest).conversion;
  const isAnothers =
    name < 1 &&
    context.facts.attributes.some(
      (it) => sameName(it.name, namesOf(field).join()) && affinity(field, it).overlap === 1,
    );
  const keys = (clues.get(field) ?? []).map((it) => it.attribute.name);
  const isKnown =
    clue !== undefined ||
    special !== undefined ||
    (isBehindGuess({ slot }) && playedBy(attribute, context.facts).some((it) => keys.includes(it)));
  // No row leads there, but the table that is referenced has the attribute's values.
  const isListed = isBlank && closest.overlap > 0.5 && isDistinctive(attribute);
  const common = {
    slot,
    attribute,
    name,
    clue: Math.max(clue?.bits ?? 0, isListed ? LISTED : 0),
    isKnown,
    isAnothers,
    isBlank,
    isBland,
    isPinned,
  };
  const candidate = { ...common, conversion, codes: codesIn(slot, conversion) };
  if (special || isPinned) return [candidate, ...recoded(candidate, context, clue?.conversion)];

  const fit =
    isSurrogate(context.facts, attribute.name) && field.kind === "uuid"
      ? 1
      : typeFit(field, attribute);
  const isNamed = name >= FAIR_NAME && fit > 0;
  // A table with no rows is read by its shape. In any other, an empty column needs a better reason.
  const isOpen = fit > 0 && slot.places.at(-1)?.field.codes.length === 0;
  if (isBlank) return isNamed || isOpen || common.clue > 0 ? [candidate] : [];
  const isAlike = closest.overlap > 0 || (fit >= 0.4 && isDamaged(field, attribute, context));
  return [
    ...(isNamed || isAlike ? [candidate] : []),
    ...recoded(candidate, context, clue?.conversion),
  ];
}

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
  return isPointer || plain.isBlank || (isDistinctive(attribute) && tables.some(isListed))
    ? []
    : [{ ...plain, needsRecoding: true }];
}

export function withConversion(candidate: Candidate, conversion: Conversion): Candidate {
  const codes = codesIn(candidate.slot, conversion);
  return { ...candidate, conversion, codes, needsRecoding: false };
}

/** The attributes whose values this one may be holding in a role. */
const playedBy = remember(({ name }: Attribute, facts: Facts) =>
  facts.names.filter((key) => key !== name && keysPlayedBy(name, [key], facts).length > 0),
);

/** Text that is plainly one attribute is not a damaged copy of another. */
function isDamaged(field: Field, attribute: Attribute, { facts }: Context): boolean {
  const isTaken =
    field.kind === "text" && facts.attributes.some((it) => affinity(field, it).overlap > 0.5);
  return !isTaken && affinity(field, attribute).hasNearValues();
}

/** A column is named by its table too, and by the column that leads there: `home_id`. */
function nameAt({ node, field }: Place, { name }: Attribute): number {
  const around = [node.table.name, ...node.path.slice(-2).flatMap((it) => it.hereColumns)];
  const fits = field.columns.map((column) => nameFit(around, column.name, name));
  return Math.max(0, ...fits);
}

/** The slot's value in each sampled row of the root. */
export const textsIn = remember(({ first: { node, field } }: Slot) =>
  node.rows.map((row) => textAt(field, row)),
);

function codesIn(slot: Slot, { read }: Conversion): number[] {
  return textsIn(slot).map((text) => (text === null ? NULL : (read(text) ?? UNKNOWN)));
}

/** The attribute's code for the slot's value in every row of the root, and not only those sampled. */
export function allCodesOf(
  { slot: { first }, conversion }: Candidate,
  root: FilledTable,
): number[] {
  const { values, codes } = first.field;
  const meant = [NULL, ...values.map((it) => conversion.read(it) ?? UNKNOWN)];
  return allRowsAt(first.node, root).map((row) => meant[codes[row] ?? NULL] ?? NULL);
}

function looksBland({ places }: Slot): boolean {
  const home = places.at(-1)?.field;
  const isConstant = home?.values.length === 1 && !home.codes.includes(NULL);
  return isConstant || places.some(({ field }) => isCounter(field));
}

export function isBehindGuess({ slot }: Pick<Candidate, "slot">): boolean {
  return slot.first.node.path.some(({ link }) => link.guessed);
}

export function sameCodes(a: Candidate, b: Candidate): boolean {
  return a.codes.every((code, row) => code === b.codes[row]);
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
