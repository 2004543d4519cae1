import type { Cell } from "../../core/database/connection.ts";
import { type Attribute, type Fact, type Facts, NULL } from "../facts.ts";
import type { Conversion } from "../matching/conversions.ts";
import type { Field } from "../matching/fields.ts";
import { type Groups, oneGroup } from "../matching/groups.ts";
import type { Holding } from "../matching/holdings.ts";
import { NO_ROW } from "../matching/links.ts";
import { remember } from "../remember.ts";
import { type Part, referenceFor } from "./parts.ts";

/** What each row of a table says that an attribute is. */
export interface Stated {
  /** Where the value is stored, in this table or at the end of its references. */
  holding: Holding;
  /** The attribute's codes, and past those, the field's own for a value that is in no fact. */
  codes: Int32Array;
}

const statedByPart = remember<Part, Map<string, Stated>, []>(() => new Map());

export function statedIn(part: Part, name: string): Stated {
  const known = statedByPart(part);
  const found = known.get(name) ?? readStated(part, name);
  known.set(name, found);
  return found;
}

function readStated(part: Part, name: string): Stated {
  const holding = part.holdings.get(name);
  if (holding) return { holding, codes: converted(holding) };
  const reference = referenceFor(part, name);
  if (!reference) throw new Error(`${part.table.name} does not hold ${name}`);
  const there = statedIn(reference.part, name);
  return { ...there, codes: reference.step.targets.map((row) => there.codes[row] ?? NULL) };
}

const convertedBy = remember<Conversion, Map<Field, Int32Array>, []>(() => new Map());

function converted({ field, attribute, conversion }: Holding): Int32Array {
  const known = convertedBy(conversion).get(field);
  if (known) return known;
  const past = attribute.values.length + 1;
  const meant = field.values.map((text, at) => conversion.read(text) ?? past + at);
  const codes = field.codes.map((code) => meant[code - 1] ?? NULL);
  convertedBy(conversion).set(field, codes);
  return codes;
}

/** Whether a row's value is one that no fact has. */
export function isUnknown({ holding, codes }: Stated, row: number): boolean {
  return (codes[row] ?? NULL) > holding.attribute.values.length;
}

/** A row's value in the facts' own spelling, or as it is stored if no fact has it. */
export function valueAt({ holding: { attribute, field }, codes }: Stated, row: number): Cell {
  const at = (codes[row] ?? NULL) - 1;
  return attribute.values[at] ?? field.values[at - attribute.values.length] ?? null;
}

/** One of the table's rows as the fact that it states. */
export function factAt(part: Part, row: number): Fact {
  return new Map(part.attributes.map((name) => [name, valueAt(statedIn(part, name), row)]));
}

/** The attribute as the part's columns can tell its values apart. */
export function attributeIn(part: Part, name: string): Attribute {
  const { attribute, conversion } = statedIn(part, name).holding;
  return conversion.merged ?? attribute;
}

/** The facts grouped by some of a part's attributes, and the group of each row, or `NO_ROW`. */
export function locateRows(
  part: Part,
  names: readonly string[],
  facts: Facts,
): { groups: Groups; ofRow: Int32Array } {
  let groups = oneGroup(facts);
  let ofRow = new Int32Array(part.table.rows.length);
  for (const name of names) {
    const [split, { codes }] = [groups.by(attributeIn(part, name)), statedIn(part, name)];
    ofRow = ofRow.map((group, row) =>
      group === NO_ROW ? group : (split.find(group, codes[row] ?? NULL) ?? NO_ROW),
    );
    groups = split;
  }
  return { groups, ofRow };
}

/** The rows that agree on some attributes, none of them NULL: the largest group first. */
export function rowsSharing(part: Part, names: readonly string[]): number[][] {
  const columns = names.map((name) => statedIn(part, name).codes);
  const whole = [...part.table.rows.keys()].filter((row) =>
    columns.every((it) => it[row] !== NULL),
  );
  const groups = Map.groupBy(whole, (row) => columns.map((it) => it[row]).join());
  return [...groups.values()].sort((a, b) => b.length - a.length);
}
