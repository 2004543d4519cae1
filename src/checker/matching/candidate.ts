import { type Attribute, NULL } from "../facts.ts";
import { remember } from "../remember.ts";
import type { FilledTable } from "../tables.ts";
import type { Conversion } from "./conversions.ts";
import { textAt } from "./fields.ts";
import { type Slot, allRowsAt } from "./tree.ts";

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

export function withConversion(candidate: Candidate, conversion: Conversion): Candidate {
  const codes = codesIn(candidate.slot, conversion);
  return { ...candidate, conversion, codes, needsRecoding: false };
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

export function isBehindGuess({ slot }: Pick<Candidate, "slot">): boolean {
  return slot.first.node.path.some(({ link }) => link.guessed);
}

export function sameCodes(a: Candidate, b: Candidate): boolean {
  return a.codes.every((code, row) => code === b.codes[row]);
}
