import { type Chase, chase } from "../../core/theory/chase.ts";
import { intersect, minus, union } from "../../core/theory/sets.ts";
import type { Facts } from "../facts.ts";
import { isCounter } from "../matching/fields.ts";
import type { Holding, Reading } from "../matching/holdings.ts";
import type { FilledTable } from "../tables.ts";
import { type Difference, differences, sizeOf } from "./differences.ts";
import { type Part, partsOf } from "./parts.ts";

/** A design under one reading: all that a rule needs to judge it. */
export interface Model {
  facts: Facts;
  tables: FilledTable[];
  reading: Reading;
  parts: Part[];
  /** The attributes that some part holds. */
  stored: string[];
  /** Those that none holds, and that cannot be computed. */
  missing: string[];
  /** The first subject whose stored attributes the parts cannot join back, if there is one. */
  lossy?: { attributes: string[]; chase: Chase };
  /** Each part, set beside the facts. */
  compared: Difference[];
  /** Those of them in which something is wrong. */
  differences: Difference[];
}

export function buildModel(tables: FilledTable[], reading: Reading, facts: Facts): Model {
  const parts = partsOf(reading, facts).filter((part, _, all) => !isStray(part, all));
  const relations = parts.map((part) => part.attributes);
  const stored = intersect(facts.names, relations.flat());
  const joins = facts.subjects
    .map(({ names }) => intersect(stored, names))
    .filter((attributes) => attributes.length > 0)
    .map((attributes) => ({
      attributes,
      chase: chase(facts.names, relations, facts.goal, attributes),
    }));
  const compared = differences(parts, facts);
  return {
    facts,
    tables,
    reading,
    parts,
    stored,
    missing: minus(facts.names, [...stored, ...facts.goal.derived]),
    lossy: joins.find((it) => !it.chase.lossless),
    compared,
    differences: compared.filter((it) => sizeOf(it) > 0),
  };
}

/** A second reading of a table that nothing leads to, in which its id happens to match something. */
function isStray(part: Part, parts: Part[]): boolean {
  return (
    part.attributes.length === 1 &&
    [...part.holdings.values()].some(({ field }) => isCounter(field)) &&
    parts.some((other) => other !== part && other.table === part.table) &&
    parts.every((other) => other.references.every((it) => it.part !== part))
  );
}

/** Whether the design gives back the facts: all of them, and no others. */
export function isWhole({ missing, lossy, differences }: Model): boolean {
  return missing.length === 0 && !lossy && differences.length === 0;
}

export function partsIn(model: Model, table: FilledTable): Part[] {
  return model.parts.filter((part) => part.table === table);
}

/** What a column stores, or stores a piece of: one holding for each role. */
export function holdingsIn(model: Model, table: FilledTable, column: string): Holding[] {
  const all = partsIn(model, table)
    .flatMap((part) => [...part.holdings.values()])
    .filter(({ field }) => field.columns.some(({ name }) => name === column));
  return [...new Map(all.map((it) => [it.attribute, it])).values()];
}

export function attributesInColumn(model: Model, table: FilledTable, column: string): string[] {
  return union(holdingsIn(model, table, column).map(({ attribute }) => attribute.name));
}

/** Whether the reading accounts for a column: as an attribute, a count, or either end of a reference. */
export function isExplained(model: Model, table: FilledTable, column: string): boolean {
  return (
    holdingsIn(model, table, column).length > 0 ||
    model.compared.some(
      ({ part, events }) => part.table === table && events?.counter?.name === column,
    ) ||
    model.parts.some((part) =>
      part.references.some(
        ({ step }) =>
          (step.here === table && step.hereColumns.includes(column)) ||
          (step.there === table && step.thereColumns.includes(column)),
      ),
    )
  );
}

export function isReferenced(model: Model, table: FilledTable): boolean {
  return model.parts.some((part) =>
    part.references.some(({ step: { link } }) => link.to === table && link.from !== table),
  );
}
