import type { Column } from "../../core/database/catalog.ts";
import type { Cell } from "../../core/database/connection.ts";
import type { Attribute } from "../facts.ts";
import { remember } from "../remember.ts";
import type { FilledTable } from "../tables.ts";
import { affinity, isCounter } from "./affinity.ts";
import { type Lens, isDistinctive } from "./lens.ts";
import type { Slot, Tree } from "./tree.ts";

/**
 * `exact` looks for a reading that passes, and `forgiving` for one that explains a failure.
 * `named` is forgiving, and takes a column that bears an attribute's name at its word.
 */
export type Mode = "exact" | "forgiving" | "named";

/** A slot that may store an attribute. */
export interface Candidate {
  slot: Slot;
  attribute: Attribute;
  /** The values of each fact and of each root row, numbered so that equal ones match. NULL is 0. */
  factCodes: number[];
  rowCodes: number[];
  name: number;
  /** It matches only if damage is forgiven. */
  damaged: boolean;
  /** A counter or a constant, which can equal an attribute by chance. */
  chancy: boolean;
  /** Its values or its name are evidence enough, even where the rows do not line up. */
  telling: boolean;
}

export function candidatesFor(tree: Tree, attribute: Attribute, mode: Mode): Candidate[] {
  const found = tree.slots.flatMap((slot) => consider(slot, attribute, mode) ?? []);
  const namesakes = mode === "named" ? found.filter(({ name }) => name === 1) : [];
  if (namesakes.length > 0) return namesakes;
  return found.filter((candidate) => !found.some((other) => overshadows(other, candidate)));
}

function consider(slot: Slot, attribute: Attribute, mode: Mode): Candidate | undefined {
  const affinities = slot.places.map(({ node, column }) => affinity(node.table, column, attribute));
  const [own] = affinities;
  if (!own) return undefined;
  const name = Math.max(...affinities.map((it) => it.name));
  const forgiving = mode !== "exact";
  const overlap = Math.max(...affinities.map((it) => (forgiving ? it.nearOverlap : it.overlap)));
  // An attribute with no values at all can only be known by its name.
  const named =
    (forgiving || attribute.values.length === 0) && (own.blank ? name >= 0.4 : name === 1);
  if (overlap < 0.5 && !named) return undefined;

  const lens = forgiving ? own.near : own.exact;
  const { factCodes, codeOf } = codebook(lens, attribute);
  const chancy = isBland(slot) && name < 1;
  return {
    slot,
    attribute,
    factCodes,
    rowCodes: slot.cells.map(codeOf),
    name,
    damaged: lens !== own.exact,
    chancy,
    telling: named || (!chancy && (isRare(attribute) || name >= 0.4)),
  };
}

/** Numbers the values seen through a lens. Each lens belongs to one column and one attribute. */
const codebook = remember((lens: Lens, attribute: Attribute) => {
  const codes = new Map<Cell, number>([[null, 0]]);
  const code = (value: Cell): number => codes.get(value) ?? codes.set(value, codes.size).size - 1;
  const factCodes = attribute.cells.map((cell) => code(cell === null ? cell : lens.fact(cell)));
  // Values that are in no fact match nothing, so they can share a number.
  const stranger = factCodes.length + 1;
  const seen = new Map<Cell, number>([[null, 0]]);
  return {
    factCodes,
    codeOf(cell: Cell): number {
      if (cell !== null && !seen.has(cell))
        seen.set(cell, codes.get(lens.stored(cell)) ?? stranger);
      return seen.get(cell) ?? 0;
    },
  };
});

const isRare = remember(isDistinctive);

/** A counter or a constant. */
const isBland = remember(
  ({ places, cells }: Slot) =>
    places.some(({ node, column }) => counts(column, node.table)) ||
    new Set(cells.filter((cell) => cell !== null)).size === 1,
);

const counts = remember((column: Column, table: FilledTable) => isCounter(table, column));

export function sameCells(a: Candidate, b: Candidate): boolean {
  return a.rowCodes.every((code, row) => code === b.rowCodes[row]);
}

/**
 * When `id serial` happens to equal the order number beside it, the order number is still the
 * column that stores it, and the one that needs to be unique.
 */
function overshadows(better: Candidate, worse: Candidate): boolean {
  const standing = ({ slot, name }: Candidate): number => {
    if (name === 1) return 2;
    return slot.places.some(({ column }) => column.filledBy === "sequence") ? 0 : 1;
  };
  const home = ({ slot }: Candidate): unknown =>
    slot.places.findLast(({ node }) => !node.step?.backwards || node === slot.first.node)?.node;
  return (
    standing(better) > standing(worse) && home(better) === home(worse) && sameCells(better, worse)
  );
}
