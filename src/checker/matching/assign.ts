import { minus } from "../../core/theory/sets.ts";
import type { Facts } from "../facts.ts";
import { uniqueKeys } from "../tables.ts";
import { type Alignment, blankAlignment, refine } from "./alignment.ts";
import { type Candidate, type Mode, candidatesFor } from "./candidates.ts";
import { addDamaged } from "./damaged.ts";
import type { Tree } from "./tree.ts";

/** At most one slot for each attribute, and one attribute for each slot. */
export interface Assignment {
  picks: Candidate[];
  /** What the picks explain: 1 for each that is beyond doubt and holds for every fact. */
  worth: number;
}

export interface Assignments {
  /** Those that explain the most, the likeliest first. */
  best: Assignment[];
  candidates: Candidate[];
}

export interface Attempt extends Assignment {
  alignment: Alignment;
  /** What the picks would be worth if they held for every fact. */
  weight: number;
  /** The share of the facts that have a row, or need none because a picked attribute is NULL. */
  coverage: number;
  /** Only breaks ties. */
  likelihood: number;
}

const BEAM = 32;
/** How far below the best an assignment may be and still be tried: a few chance matches. */
const MARGIN = 0.3;

/**
 * Matches a tree's slots to attributes by whole rows, in a beam search. A serial 1..n has all the
 * values of a small quantity, but not in the same rows as the other attributes.
 */
export function assign(tree: Tree, facts: Facts, mode: Mode): Assignments {
  // Attributes with one home and many values line the rows up for the doubtful ones.
  const choices = facts.attributes
    .map((attribute) => candidatesFor(tree, attribute, mode))
    .filter((candidates) => candidates.length > 0)
    .sort((a, b) => clarity(b) - clarity(a));
  // A fact with a NULL may turn out to need no row. Any other must have one, if the design is right.
  const required = facts.rows.map(
    (_, at) => mode === "exact" && choices.every(([it]) => it?.factCodes[at] !== 0),
  );
  const alignment = blankAlignment(facts.rows.length, tree.root.rows.length);
  let beam: Attempt[] = [{ picks: [], worth: 0, weight: 0, coverage: 1, likelihood: 0, alignment }];
  for (const candidates of choices) {
    const next = beam.flatMap((attempt) => [
      attempt,
      ...candidates.flatMap((candidate) => extend(attempt, candidate, required) ?? []),
    ]);
    beam = ranked(next).slice(0, BEAM);
  }
  const candidates = choices.flat();
  const likeliest = candidates.toSorted((a, b) => likelihood(b) - likelihood(a));
  const finished =
    mode === "exact"
      ? beam.filter(({ coverage }) => coverage === 1)
      : ranked(beam.map((attempt) => addDamaged(attempt, likeliest)));
  const most = finished[0]?.worth ?? 0;
  const best = finished.filter(({ worth }) => worth >= most - (mode === "exact" ? MARGIN : 0.01));
  if (best.length === 0) return { best: [{ picks: [], worth: 0 }], candidates };
  const sparer = best.filter(({ worth }) => worth === most).flatMap(withoutChance);
  return { best: [...best, ...sparer], candidates };
}

function ranked(attempts: Attempt[]): Attempt[] {
  return attempts.sort((a, b) => b.worth - a.worth || b.likelihood - a.likelihood);
}

function clarity(candidates: Candidate[]): number {
  const sure = candidates.some((candidate) => candidate.telling);
  return (candidates[0]?.attribute.values.length ?? 0) * (sure ? 1000 : 1);
}

/** A table may hold more than one role needs, or only some of the facts, but not both at once. */
function extend(attempt: Attempt, candidate: Candidate, required: boolean[]): Attempt | undefined {
  if (attempt.picks.some((pick) => pick.slot === candidate.slot)) return undefined;
  const refined = refine(attempt.alignment, candidate, required);
  if (!refined || Math.max(refined.recall, refined.precision) < 1) return undefined;
  const { alignment, recall, precision } = refined;
  const picks = [...attempt.picks, candidate];
  const weight = attempt.weight + (candidate.chancy || candidate.damaged ? 0.875 : 1);
  const coverage = share(
    alignment.facts,
    (group, at) => group !== undefined || picks.some((pick) => pick.factCodes[at] === 0),
  );
  const trueRows = share(alignment.rows, (group) => group !== undefined);
  return {
    picks,
    alignment,
    weight,
    coverage,
    worth: coverage === 1 ? weight : weight * (0.25 + 0.75 * coverage) * trueRows,
    likelihood: attempt.likelihood + likelihood(candidate) + recall + precision,
  };
}

function share<T>(items: T[], test: (item: T, at: number) => boolean): number {
  return items.filter(test).length / items.length;
}

/** The assignment without each pick that may match by chance, and without all of them. */
function withoutChance({ picks, worth }: Assignment): Assignment[] {
  const isLoneFlag = ({ slot: { first }, telling }: Candidate): boolean =>
    picks.length === 1 &&
    !telling &&
    !uniqueKeys(first.node.table).flat().includes(first.column.name);
  const doubtful = picks.filter((pick) => pick.chancy || isLoneFlag(pick));
  const dropped = [...doubtful.map((it) => [it]), ...(doubtful.length > 1 ? [doubtful] : [])];
  return dropped.map((some) => ({ picks: minus(picks, some), worth: worth - some.length }));
}

function likelihood({ slot, name }: Candidate): number {
  const { path } = slot.first.node;
  return name / 2 - (path.length + path.filter((step) => step.backwards).length) / 100;
}
