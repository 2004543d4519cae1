import { NULL, isDeterminant } from "../facts.ts";
import { rarity } from "./affinity.ts";
import type { Candidate } from "./candidate.ts";
import { candidatesFor } from "./candidates.ts";
import type { Clues, Context } from "./context.ts";
import { oneGroup } from "./groups.ts";
import type { Tree } from "./tree.ts";
import { type Match, extend } from "./weigh.ts";

export interface Matches {
  /** Those with the most evidence, the best first. */
  likeliest: Match[];
  /** Those that give back their facts with nothing wrong, and explain the most. */
  exact: Match[];
  candidates: Candidate[];
}

/** How many partial matches are kept of each kind. */
const BEAM = 24;
/** A partial match that is this many bits behind the best will not catch up. */
const HOPELESS = 30;
/** A whole one that is within this many bits of the best is worth judging. */
const CLOSE = 6;
/** How many of those get a second try at the attributes that they left out. */
const COMPLETED = 3;

/**
 * Matches a tree's slots to attributes by whole rows, in a beam search. A serial 1..n has all the
 * values of a small quantity, but not in the same rows as the other attributes. Exact matches are
 * kept apart, so that no amount of evidence for a damaged one can crowd out a right design.
 */
export function search(tree: Tree, context: Context, clues: Clues): Matches {
  const choices = context.attributes
    .map((attribute) => candidatesFor(tree, attribute, context, clues))
    .filter((candidates) => candidates.length > 0)
    .map((candidates) => ({ candidates, clarity: clarityOf(candidates, context) }))
    .sort((a, b) => b.clarity - a.clarity)
    .map(({ candidates }) => candidates);
  const alignment = { groups: oneGroup(context.facts), rows: tree.root.rows.map(() => [0]) };
  let beam: Match[] = [{ picks: [], bits: 0, alignment, isExact: true, coverage: 1 }];
  for (const candidates of choices) {
    const next = beam.flatMap((match) => [match, ...extensions(match, candidates, tree, context)]);
    const exact = best(
      next.filter((it) => it.isExact),
      (it) => worth(it) + 2 * it.coverage,
      2.5,
    );
    beam = [...new Set([...best(next, (it) => it.bits, HOPELESS), ...exact])];
  }
  const whole = beam.filter((it) => it.isExact && it.coverage === 1 && it.picks.length > 0);
  const completed = best(beam, (it) => it.bits, CLOSE)
    .slice(0, COMPLETED)
    .map((match) =>
      choices.reduce((it, candidates) => withBest(it, candidates, tree, context), match),
    );
  const close = best([...new Set([...completed, ...beam])], (it) => it.bits, CLOSE);
  // Only a doubtful pick may be left out, which is for the judging to try.
  const isPartOf = (a: Match, b: Match): boolean =>
    b.bits > a.bits &&
    a.picks.every((pick) =>
      b.picks.some((it) => it.slot === pick.slot && it.attribute === pick.attribute),
    );
  return {
    likeliest: close.filter((match) => !close.some((other) => isPartOf(match, other))),
    exact: best(whole, worth, 0.3),
    candidates: choices.flat(),
  };
}

/** An attribute that came early was taken to line the rows up, or left out. It may yet be there, astray. */
function withBest(match: Match, candidates: Candidate[], tree: Tree, context: Context): Match {
  if (match.picks.some(({ attribute }) => attribute === candidates[0]?.attribute)) return match;
  return extensions(match, candidates, tree, context).reduce(
    (a, b) => (b.bits > a.bits ? b : a),
    match,
  );
}

function extensions(match: Match, candidates: Candidate[], tree: Tree, context: Context): Match[] {
  // An empty reference is not the way to a table that a filled one, still free, leads to.
  const reached = candidates
    .filter(
      ({ slot, isBlank }) =>
        !isBlank && slot.first.node.parent && match.picks.every((it) => it.slot !== slot),
    )
    .map(({ slot }) => slot.first.field);
  return candidates
    .filter(({ slot, isBlank }) => !isBlank || !reached.includes(slot.first.field))
    .flatMap((candidate) => extend(match, candidate, tree, context) ?? []);
}

function best(matches: Match[], measure: (match: Match) => number, margin: number): Match[] {
  const ranked = matches
    .map((match) => ({ match, value: measure(match) }))
    .sort((a, b) => b.value - a.value || b.match.bits - a.match.bits);
  const least = (ranked[0]?.value ?? 0) - margin;
  return ranked
    .slice(0, BEAM)
    .filter(({ value }) => value >= least)
    .map(({ match }) => match);
}

/** How many attributes an exact match explains. One that may be chance counts for a little less. */
function worth({ picks }: Match): number {
  return picks.reduce(
    (sum, it) => sum + (it.isBland || it.conversion.kind === "recoded" ? 0.875 : 1),
    0,
  );
}

/** Attributes that are plainly there, and tell many rows apart, line the rows up for the others. */
function clarityOf(candidates: Candidate[], { facts }: Context): number {
  const scores = candidates.map(
    ({ attribute, codes, name, isBlank, isBland, needsRecoding, slot }) => {
      const isKey = isDeterminant(facts, attribute.name);
      if (isBlank) return name + Number(isKey) / 2 - 3;
      const known = codes.filter((code) => code > NULL);
      if (needsRecoding || 2 * known.length < codes.filter((code) => code !== NULL).length)
        return -1;
      const evidence = new Set(known).size * (rarity(attribute) + 4 * name);
      // A table's own text says what its rows are, even where its references lead astray.
      const isOwn = slot.places.length === 1 && !slot.first.node.parent && rarity(attribute) > 6;
      return (
        evidence *
        (isKey ? 3 : 1) *
        (isBland ? 0.5 : 1) *
        (isOwn && known.length === codes.length ? 4 : 1)
      );
    },
  );
  return Math.max(...scores);
}
