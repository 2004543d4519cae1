import { minus } from "../../core/theory/sets.ts";
import { type Facts, NULL } from "../facts.ts";
import { remember } from "../remember.ts";
import type { FilledTable } from "../tables.ts";
import { allCodesOf } from "./candidate.ts";
import { type Clues, type Context, extraFields } from "./context.ts";
import { namesOf, sampleOf } from "./fields.ts";
import { oneGroup } from "./groups.ts";
import type { Reading } from "./holdings.ts";
import { FAIR_NAME } from "./names.ts";
import { place } from "./placement.ts";
import { type Matches, search } from "./search.ts";
import { type Tree, growTree, lineOf } from "./tree.ts";
import type { Pick } from "./weigh.ts";

/** One way to read a table, with all that it references. */
export interface Option {
  reading: Reading;
  /** It gives back its facts with nothing wrong. */
  isExact: boolean;
}

export interface Searched extends Matches {
  tree: Tree;
}

const MOST_LIKELIEST = 4;
const MOST_EXACT = 12;
const MOST_EXCEPTIONS = 8;

/** Reads each table as a root. One that is referenced comes first, and is a clue to those that reference it. */
export const searchAll = remember((context: Context): Map<FilledTable, Searched> => {
  const clues: Clues = new Map();
  // A guess may lead to any table, so each has first been read without them.
  const plain = context.withoutGuesses && searchAll(context.withoutGuesses);
  for (const { tree, ...matches } of plain?.values() ?? []) addClues(tree, matches, clues);
  const searched = new Map<FilledTable, Searched>();
  for (const table of referrersFirst(context).toReversed()) {
    const found = searchTable(table, context, clues, plain?.get(table));
    searched.set(table, found);
    if (!plain) addClues(found.tree, found, clues);
  }
  return searched;
});

/** `plain` is the table as it was read without guesses, which holds if it reaches none. */
function searchTable(
  table: FilledTable,
  context: Context,
  clues: Clues,
  plain?: Searched,
): Searched {
  const grow = (rows?: number[]): Tree =>
    growTree(table, context.links, (it) => extraFields(context, it), rows);
  const tree = grow();
  if (plain && tree.nodes.every(({ step }) => !step?.link.guessed)) return plain;
  const matches = search(tree, context, clues);
  // A start date and a hire date can agree in every sampled row. Those in which they do not must count.
  const [best] = matches.likeliest;
  const isSampled = tree.root.rows.length < table.rows.length;
  const exceptions = isSampled && best?.isExact ? rowsAgainst(best.picks, tree, context.facts) : [];
  if (exceptions.length === 0) return { tree, ...matches };
  const wider = grow(sampleOf(exceptions, MOST_EXCEPTIONS));
  return { tree: wider, ...search(wider, context, clues) };
}

/** Of all the root's rows, those that state no fact under these picks. */
function rowsAgainst(picks: Pick[], { root }: Tree, facts: Facts): number[] {
  let groups = oneGroup(facts);
  let ofRow: (number | undefined)[] = root.table.rows.map(() => 0);
  for (const pick of picks) {
    const [split, codes] = [
      groups.by(pick.conversion.merged ?? pick.attribute),
      allCodesOf(pick, root.table),
    ];
    ofRow = ofRow.map((group, row) =>
      group === undefined ? group : split.find(group, codes[row] ?? NULL),
    );
    groups = split;
  }
  return [...ofRow.keys()].filter((row) => ofRow[row] === undefined);
}

function addClues({ root }: Tree, { likeliest, exact }: Matches, clues: Clues): void {
  const trusted = likeliest.filter((it, at) => at === 0 || it.isExact);
  for (const { picks } of new Set([...trusted, ...exact])) {
    for (const { slot, attribute, conversion, bits, name, isBland, isAligned, isBlank } of picks) {
      const isChance = picks.length === 1 && name < FAIR_NAME && (isBland || bits < 6);
      const { node, field } = slot.first;
      // A lookup table of small numbers says more through the rows that reference it.
      if (isBlank || (node !== root && !(isAligned && picks === exact[0]?.picks))) continue;
      const clue = { field, attribute, conversion, bits: isChance ? 0 : Math.max(bits, 0) };
      clues.set(field, [...(clues.get(field) ?? []), clue]);
    }
  }
}

/** A table comes before those it references; in a cycle, the longer table comes first. */
export function referrersFirst({ tables, links }: Context): FilledTable[] {
  const reach = (table: FilledTable): number => {
    const reached = new Set([table]);
    for (const from of reached) {
      for (const link of links) if (link.from === from && !link.guessed) reached.add(link.to);
    }
    return reached.size;
  };
  return tables
    .map((table) => ({ table, reach: reach(table) }))
    .sort((a, b) => b.reach - a.reach || b.table.rows.length - a.table.rows.length)
    .map(({ table }) => table);
}

/** The ways to read a root that are worth judging, the likeliest first. */
export const optionsOf = remember((searched: Searched, { facts }: Context): Option[] => {
  const { tree, likeliest, exact, candidates } = searched;
  const isWhole = (picks: Pick[]): boolean => exact.some((it) => it.picks === picks);
  const [first, firstExact] = [likeliest[0]?.picks ?? [], exact[0]?.picks ?? []];
  const all = [
    ...likeliest.slice(0, MOST_LIKELIEST).map(({ picks }) => ({ picks, isExact: isWhole(picks) })),
    ...exact.slice(0, MOST_EXACT).map(({ picks }) => ({ picks, isExact: true })),
    ...withoutDoubts(firstExact).map((picks) => ({ picks, isExact: true })),
    ...withoutDoubts(first).map((picks) => ({ picks, isExact: false })),
    // A table that does not give back its facts may be an extra one of the learner's.
    ...(isWhole(first) || firstExact.some((it) => !it.isDoubtful)
      ? []
      : [{ picks: [], isExact: true }]),
  ];
  const distinct = new Map<string, Option>();
  for (const { picks, isExact } of all) {
    const reading = place(tree, picks, candidates, facts);
    const signature = JSON.stringify(
      [...reading].map(([node, held]) => [
        tree.nodes.indexOf(node),
        held.map((it) => [namesOf(it.field), it.attribute.name, it.conversion.kind]),
      ]),
    );
    if (!distinct.has(signature)) distinct.set(signature, { reading, isExact });
  }
  return [...distinct.values()];
});

/** The picks without each doubtful one, without all that are behind one link, and without any. */
function withoutDoubts(picks: Pick[]): Pick[][] {
  const doubtful = picks.filter((pick) => pick.isDoubtful);
  const nodes = new Set(doubtful.flatMap((pick) => lineOf(pick.slot.first.node)));
  const below = [...nodes].map((node) =>
    doubtful.filter(({ slot }) => slot.places.some((it) => lineOf(it.node).includes(node))),
  );
  return [...below, ...doubtful.map((pick) => [pick])].map((some) => minus(picks, some));
}
