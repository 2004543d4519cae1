import { type Attribute, NULL } from "../facts.ts";
import { remember } from "../remember.ts";
import { rarity } from "./affinity.ts";
import { type Candidate, UNKNOWN, textsIn, withConversion } from "./candidate.ts";
import { isTextual } from "./formats.ts";
import type { Groups } from "./groups.ts";
import { codesByLetters, isNear, lettersOf } from "./near.ts";
import { type Votes, recodingBy } from "./recoding.ts";
import type { Slot } from "./tree.ts";

/** Which facts each sampled row of a root can still be, given the attributes matched so far. */
export interface Alignment {
  groups: Groups;
  /** For each row, its possible groups. A row that is in no fact at all has none. */
  rows: number[][];
}

/** How the rows fared when one more attribute was compared. */
export interface LineUp {
  alignment: Alignment;
  hits: number;
  /** Rows whose value looks like a damaged form of the right one. */
  nears: number;
  misses: number;
  /** Rows that have a new value where it tells rows apart, as a learner's own row does. */
  strays: number;
  /** The evidence that the slot stores the attribute. Below 0, it is evidence against. */
  bits: number;
}

/** A row with a wrong value stays with every fact that it was with, up to this many. */
const MOST_GROUPS = 32;
const MOST_COMPARED = 32;
/** A sample has a row for each of this many. */
const FEW_GROUPS = 8;

/**
 * Compares a slot with an attribute, row by row. A row that misses keeps its place among the facts,
 * so one typo spoils one cell of evidence. The evidence is the bits saved by reading each value off
 * the facts in place of writing it out, less the bits that it takes to list the misses.
 */
export function lineUp(before: Alignment, candidate: Candidate, isDetermined: boolean): LineUp {
  const { slot, attribute, codes } = candidate;
  const groups = before.groups.by(candidate.conversion.merged ?? attribute);
  const [texts, surprises] = [textsIn(slot), surprisesIn(slot)];
  const result = { hits: 0, nears: 0, misses: 0, strays: 0, bits: 0 };
  const [known, damaged] = [new Set<number>(), new Set<string>()];

  const rows = before.rows.map((parents, row) => {
    if (parents.length === 0) return parents;
    const [code = NULL, text] = [codes[row], texts[row]];
    if (code > NULL) known.add(code);
    const choices = parents.reduce((sum, it) => sum + (groups.childCounts[it] ?? 0), 0);
    const saved = (surprises[row] ?? 0) - Math.log2(choices / parents.length);
    const exact = parents.flatMap((parent) => groups.find(parent, code) ?? []);
    if (exact.length > 0) {
      result.hits += 1;
      result.bits += saved;
      return exact;
    }
    const near =
      code === UNKNOWN ? nearGroups(text ?? "", attribute, parents, groups, choices) : [];
    if (near.length > 0) {
      result.nears += 1;
      result.bits += saved;
      damaged.add(text ?? "");
      return near;
    }
    const isStray = code === UNKNOWN && !isDetermined;
    result[isStray ? "strays" : "misses"] += 1;
    return isStray ? [] : childrenOf(parents, groups);
  });

  const { hits, nears, misses, strays } = result;
  result.bits += rarity(attribute) * (known.size + damaged.size / 2) - (nears > 0 ? 3 : 0);
  result.bits -= costOfListing(misses + strays, hits + nears + misses + strays);
  return { ...result, alignment: { groups, rows } };
}

/** Of a row's `choices`, those whose value the text looks like. Among many, only a respelling is sought. */
function nearGroups(
  text: string,
  attribute: Attribute,
  parents: number[],
  groups: Groups,
  choices: number,
): number[] {
  const { values, kind } = attribute;
  if (choices > MOST_COMPARED) {
    const code = isTextual(kind) ? codesByLetters(attribute).get(lettersOf(text)) : undefined;
    return code ? parents.flatMap((parent) => groups.find(parent, code) ?? []) : [];
  }
  return childrenOf(parents, groups).filter((group) => {
    const value = values[(groups.codes[group] ?? NULL) - 1];
    return value !== undefined && isNear(text, value, kind);
  });
}

function childrenOf(parents: number[], groups: Groups): number[] {
  const found: number[] = [];
  for (const parent of parents) {
    for (const child of groups.childrenOf(parent))
      if (found.push(child) === MOST_GROUPS) return found;
  }
  return found;
}

/** The bits that it takes to say which rows are wrong. Past half, each one more costs a bit more. */
function costOfListing(wrong: number, rows: number): number {
  if (wrong === 0) return 0;
  const share = Math.min(wrong / rows, 0.5);
  const entropy = -share * Math.log2(share) - (1 - share) * Math.log2(1 - share);
  return 2 + rows * entropy + Math.max(0, wrong - rows / 2);
}

/** For each row, the bits that it takes to write out its value, knowing how common each value is. */
const surprisesIn = remember((slot: Slot): number[] => {
  const texts = textsIn(slot);
  const rowsWith = Map.groupBy(texts, (text) => text);
  return texts.map((text) => Math.log2(texts.length / (rowsWith.get(text)?.length ?? 1)));
});

/** Gives a candidate the recoding that the rows lined up so far suggest. */
export function withRecoding({ groups, rows }: Alignment, candidate: Candidate): Candidate {
  const split = groups.by(candidate.attribute);
  const votes: Votes = new Map();
  for (const [row, text] of textsIn(candidate.slot).entries()) {
    if (text === null) continue;
    const byCode = votes.get(text) ?? new Map<number, number>();
    votes.set(text, byCode);
    const options = childrenOf(rows[row] ?? [], split);
    for (const group of options) {
      const code = split.codes[group] ?? NULL;
      byCode.set(code, (byCode.get(code) ?? 0) + 1 / options.length);
    }
  }
  return withConversion(candidate, recodingBy(votes, candidate.attribute));
}

/** The share of the facts, on the attributes matched so far, that have a row. One with a NULL needs none. */
export function coverageOf({ groups, rows }: Alignment, tableRows: number): number {
  const reached = new Set(rows.flatMap((it) => it.slice(0, 1)).filter((it) => !groups.hasNull[it]));
  const wanted = wholeGroups(groups);
  // Of a sampled table, only its length says that rows are missing.
  const isSampled = rows.length < tableRows && wanted > FEW_GROUPS;
  const share = rows.filter((it) => it.length > 0).length / rows.length;
  const found = isSampled ? Math.round(tableRows * share) : reached.size;
  return wanted === 0 ? 1 : Math.min(1, found / wanted);
}

/** The bits that it takes to say which facts have no row, when only a share of them still has one. */
export function costOfGaps({ groups }: Alignment, shareKept: number): number {
  return shareKept < 1 ? 1.5 * (1 - shareKept) * Math.min(wholeGroups(groups), MOST_GROUPS) : 0;
}

const wholeGroups = remember(({ hasNull }: Groups) => hasNull.filter((it) => !it).length);
