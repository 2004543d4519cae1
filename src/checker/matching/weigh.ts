import { determines } from "../../core/theory/closure.ts";
import { isSubset } from "../../core/theory/sets.ts";
import { type Facts, NULL, reachOf } from "../facts.ts";
import { uniqueKeys } from "../tables.ts";
import { blankBits } from "./blanks.ts";
import { type Candidate, isBehindGuess } from "./candidate.ts";
import { clash } from "./clashes.ts";
import type { Context } from "./context.ts";
import { isDistinctive, namesOf } from "./fields.ts";
import {
  type Alignment,
  type LineUp,
  costOfGaps,
  coverageOf,
  lineUp,
  withRecoding,
} from "./line-up.ts";
import { FAIR_NAME, PLAIN_NAME } from "./names.ts";
import { shapeBits } from "./shape.ts";
import { type Node, type Tree, lineOf } from "./tree.ts";

/** A candidate that is taken to store its attribute. */
export interface Pick extends Candidate {
  bits: number;
  /** The design may be better read without it. */
  isDoubtful: boolean;
  /** In most rows it agrees with the other picks about which fact the row is. */
  isAligned: boolean;
}

/** Some of a tree's slots, matched to attributes: one slot for each, and one attribute for a slot. */
export interface Match {
  picks: Pick[];
  bits: number;
  alignment: Alignment;
  /** Every row agrees with some fact, or is one of the learner's own. */
  isExact: boolean;
  /** The share of the facts that have a row. */
  coverage: number;
}

/** For finding an attribute at all. */
const FOUND = 3;
/** The bits that a pick needs, if it leaves facts without a row and has nothing else to speak for it. */
const THIN = 2;
const PINNED = 40;
/** A table's own evidence for a column counts for this much, at most, in a table that references it. */
const MOST_CLUE = 8;

/** The match with one more pick, if there is evidence for that. */
export function extend(
  match: Match,
  offered: Candidate,
  tree: Tree,
  context: Context,
): Match | undefined {
  if (match.picks.some((pick) => clash(pick.slot, offered.slot))) return undefined;
  const candidate = offered.needsRecoding ? withRecoding(match.alignment, offered) : offered;
  const { facts } = context;
  const known = match.picks.map(({ attribute }) => attribute.name);
  const isDetermined = determines(known, [candidate.attribute.name], facts.goal.dependencies);
  const shape = shapeBits(candidate, match.picks, facts) - guessBits(candidate, match.picks);
  const withPick = (bits: number, rest: Partial<Match>, isDoubtful = true): Match => ({
    ...match,
    ...rest,
    picks: [...match.picks, { ...candidate, bits, isDoubtful, isAligned: "alignment" in rest }],
    bits: match.bits + bits,
  });

  if (mixesSubjects(candidate, known, facts)) return undefined;
  if (candidate.isBlank) {
    const bonus = Math.min(candidate.clue, MOST_CLUE) + (candidate.isPinned ? PINNED : 0);
    const bits = blankBits(candidate, match.picks, shape + bonus, tree, context);
    const isExact =
      match.isExact && tree.root.rows.length > 0 && candidate.attribute.values.length === 0;
    return bits === undefined ? undefined : withPick(bits, { isExact }, !candidate.isPinned);
  }

  const lined = lineUp(match.alignment, candidate, isDetermined);
  const { alignment, hits, nears, misses, strays } = lined;
  const coverage = coverageOf(alignment, tree.root.table.rows.length);
  const hasValues = candidate.codes.some((code) => code > NULL) || nears > 0;
  const isExact =
    hasValues &&
    misses + nears === 0 &&
    hits > 0 &&
    (hits >= strays || (coverage === 1 && !candidate.isBland));
  const isMostly = hasValues && hits + nears >= misses + strays;
  const evidence = lined.bits - conversionBits(candidate) + Math.min(candidate.clue, MOST_CLUE);
  const bits =
    evidence -
    costOfGaps(alignment, coverage / match.coverage) +
    shape / 2 +
    (candidate.isPinned && isMostly ? PINNED : 0);
  const isChancy = candidate.isBland || candidate.conversion.kind === "recoded";

  if (isBehindGuess(candidate) && !isVouchedFor(candidate, coverage / match.coverage))
    return undefined;
  // Rows that are only some of the facts fit many things by chance, if their values are small.
  const isThin = coverage < match.coverage && !isTelling(candidate) && evidence < THIN;
  const isSecondId = candidate.isBland && candidate.name < FAIR_NAME && match.picks.length > 0;
  if (isSecondId && match.coverage === 1 && coverage < 0.75) return undefined;
  if (isExact) {
    const isDoubtful = isChancy || coverage < match.coverage || isLoneFlag(candidate, match);
    return withPick(
      isThin ? evidence - THIN : Math.max(bits + FOUND, 0.5),
      { alignment, coverage },
      isDoubtful,
    );
  }
  const isDamaged = isBelieved(candidate, match, lined, evidence + shape / 2, isMostly);
  if (isMostly && isDamaged) {
    return withPick(Math.max(bits, 1 + candidate.name), { alignment, coverage, isExact: false });
  }
  // Values that mostly miss say nothing about which row is which fact, so they count for little.
  const listed = candidate.codes.filter((code) => code > NULL).length;
  const familiar = listed / (candidate.codes.filter((code) => code !== NULL).length || 1);
  const isAdrift = isDetermined && match.picks.some((it) => !it.isAligned && !it.isBlank);
  const isMeant =
    candidate.name >= PLAIN_NAME
      ? isDamaged
      : familiar > 0.5 && (isDamaged || (isAdrift && hasSameValues(candidate)));
  if (!isMeant || (!isDetermined && !couldIdentify(candidate, lined, match, tree)))
    return undefined;
  const share = (hits + nears) / candidate.codes.length;
  return withPick(candidate.name + share + 2 * familiar + shape / 20 + 0.2, { isExact: false });
}

/** A column of the root with just the attribute's values, in rows that are astray for another reason. */
function hasSameValues({ slot: { first }, attribute, isBland }: Candidate): boolean {
  return !first.node.parent && !isBland && first.field.values.length === attribute.values.length;
}

/** No fact has both a comment's text and a voter. Only a table's own columns can show that it mixes them. */
function mixesSubjects(
  { attribute, slot, name, isBlank }: Candidate,
  known: string[],
  facts: Facts,
): boolean {
  const isOne = facts.subjects.some((it) =>
    isSubset([...known, attribute.name], reachOf(it, facts)),
  );
  const isOwn =
    !slot.first.node.parent && (name >= PLAIN_NAME || (!isBlank && isDistinctive(attribute)));
  return !isOne && !isOwn;
}

/** Whether the table looks as if it has a row for each value of this and the other picks together. */
function couldIdentify(
  { slot, name, attribute }: Candidate,
  { alignment }: LineUp,
  match: Match,
  { root }: Tree,
): boolean {
  const [first] = slot.first.node.path;
  const columns = first?.hereColumns ?? namesOf(slot.first.field);
  if (!first && isDistinctive(attribute)) return true;
  const isInKey = uniqueKeys(root.table).some((key) => isSubset(columns, key));
  const addsNoRows = alignment.groups.size <= match.alignment.groups.size;
  return (
    isInKey ||
    name >= PLAIN_NAME ||
    addsNoRows ||
    alignment.groups.size <= 2 * root.table.rows.length
  );
}

/** Whether a slot with wrong values in it is the attribute, damaged, and not something else. */
function isBelieved(
  candidate: Candidate,
  { picks }: Match,
  lined: LineUp,
  bits: number,
  isMostly: boolean,
): boolean {
  const { name, clue, isBland, slot, conversion } = candidate;
  const { hits, nears, misses, strays } = lined;
  const isNearlyAll = hits + nears >= 4 * (misses + strays);
  if (candidate.isAnothers) return false;
  if (isBehindGuess(candidate))
    return isNearlyAll ? bits > 0 : clue > 0 && guessBits(candidate, picks) === 0;
  if (conversion.kind === "recoded") return isNearlyAll && bits > 0;
  if (name >= PLAIN_NAME || clue > 0) return true;
  if (isBland && slot.places.some(({ field }) => field.columns[0]?.filledBy)) return false;
  return bits > 0 && (isMostly || isDistinctive(candidate.attribute) || name >= FAIR_NAME);
}

/** Its name, its values or its own table say what it is, whatever the other columns are. */
function isTelling({ name, clue, attribute, isPinned, conversion }: Candidate): boolean {
  const isRare = isDistinctive(attribute) && conversion.kind !== "recoded";
  return isPinned || name >= FAIR_NAME || clue > 0 || isRare || conversion.kind === "renumbered";
}

/** Among small tables a guessed link can fit by chance, so it must lead to what is known to be there. */
function isVouchedFor(candidate: Candidate, coverageKept: number): boolean {
  return (candidate.isKnown || isDistinctive(candidate.attribute)) && coverageKept > 0.6;
}

/** A yes or no that nothing else lines up with fits any flag. */
function isLoneFlag({ attribute, name }: Candidate, { picks }: Match): boolean {
  return picks.length === 0 && !isDistinctive(attribute) && name < FAIR_NAME;
}

/** A recoding is chosen to fit, so it must pay for saying which value stands for which. */
function conversionBits({ conversion, attribute }: Candidate): number {
  if (conversion.kind !== "recoded") return 0;
  return attribute.values.reduce((sum, _, at) => sum + Math.log2(at + 1), 2);
}

/** Each foreign key that the learner did not declare must pay for itself. */
function guessBits({ slot }: Candidate, picks: Candidate[]): number {
  const isPaid = (node: Node): boolean =>
    picks.some((pick) => lineOf(pick.slot.first.node).includes(node));
  return 4 * lineOf(slot.first.node).filter((it) => it.step?.link.guessed && !isPaid(it)).length;
}
