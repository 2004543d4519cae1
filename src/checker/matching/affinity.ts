import type { Column } from "../../core/database/catalog.ts";
import { type Attribute, type Facts, attributeNamed } from "../facts.ts";
import { type FilledTable, valuesOf } from "../tables.ts";
import { type Lens, exactLenses, isNumeric, nearLenses, sameValue } from "./lens.ts";
import { nameFit } from "./names.ts";

/** How alike a column and an attribute are, taken alone. */
export interface Affinity {
  /** The best lens that loses nothing. */
  exact: Lens;
  /** From 0 to 1: the share of the smaller set of values that is in the other. */
  overlap: number;
  /** The best lens, if damage is forgiven. */
  near: Lens;
  nearOverlap: number;
  name: number;
  /** The column has no values, and is of a type that could take the attribute's. */
  blank: boolean;
}

const known = new WeakMap<Column, Map<Attribute, Affinity>>();

export function affinity(table: FilledTable, column: Column, attribute: Attribute): Affinity {
  const byAttribute = known.get(column) ?? new Map<Attribute, Affinity>();
  known.set(column, byAttribute);
  const found = byAttribute.get(attribute) ?? measure(table, column, attribute);
  byAttribute.set(attribute, found);
  return found;
}

function measure(table: FilledTable, column: Column, attribute: Attribute): Affinity {
  const values = valuesOf(table, column.name);
  const best = (lenses: Lens[]): { lens: Lens; overlap: number } => {
    let winner = { lens: sameValue(column.kind, attribute.kind), shared: 0, overlap: 0 };
    for (const lens of lenses) {
      const stored = new Set(values.map(lens.stored));
      const wanted = new Set(attribute.values.map(lens.fact));
      const shared = [...wanted].filter((value) => stored.has(value)).length;
      const overlap = shared / Math.min(stored.size, wanted.size);
      if (shared > winner.shared) winner = { lens, shared, overlap };
    }
    return winner;
  };
  const lenses = exactLenses(column.kind, attribute);
  const exact = best(lenses);
  let near: typeof exact | undefined;
  const forgiving = (): typeof exact =>
    (near ??= best([...lenses, ...nearLenses(column.kind, values, attribute)]));
  return {
    exact: exact.lens,
    overlap: exact.overlap,
    // Only an answer that has already failed needs these.
    get near() {
      return forgiving().lens;
    },
    get nearOverlap() {
      return forgiving().overlap;
    },
    name: nameFit(table.name, column.name, attribute.name),
    blank: values.length === 0 && couldHold(column, attribute),
  };
}

/** The attributes that can each be given one of these empty columns. */
export function findRoom(names: string[], columns: Column[], facts: Facts): string[] {
  // Text can take anything, so it is used last.
  const spare = columns.toSorted((a, b) => Number(a.kind === "text") - Number(b.kind === "text"));
  return names.filter((name) => {
    const at = spare.findIndex((column) => couldHold(column, attributeNamed(facts, name)));
    return at >= 0 && spare.splice(at, 1).length > 0;
  });
}

function couldHold(column: Column, attribute: Attribute): boolean {
  const family = ({ kind }: Column | Attribute): string => {
    if (isNumeric(kind)) return "number";
    return kind === "timestamp" ? "date" : kind;
  };
  const isText = ["text", "enum"].includes(column.kind);
  return isText || family(column) === family(attribute);
}

/** A number that only tells rows apart: drawn from a sequence, or counting them one by one. */
export function isCounter(table: FilledTable, column: Column): boolean {
  if (column.filledBy === "sequence") return true;
  if (column.kind !== "integer") return false;
  const numbers = valuesOf(table, column.name).map(Number);
  const lowest = numbers.reduce((a, b) => Math.min(a, b), Infinity);
  return (
    numbers.length === table.rows.length &&
    numbers.length > 0 &&
    numbers.every((number) => number - lowest < numbers.length) &&
    lowest <= 1
  );
}
