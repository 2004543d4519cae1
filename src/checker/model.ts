import { type Chase, chase } from "../core/theory/chase.ts";
import { minus, union } from "../core/theory/sets.ts";
import { type Difference, differences } from "./differences.ts";
import type { Facts } from "./facts.ts";
import { isCounter } from "./matching/affinity.ts";
import type { Reading } from "./matching/readings.ts";
import { type Part, partsOf } from "./parts.ts";
import { type FilledTable, columnNamed } from "./tables.ts";

/** A design under one reading: all that a rule needs to judge it. */
export interface Model {
  facts: Facts;
  tables: FilledTable[];
  parts: Part[];
  /** The attributes that some part holds. */
  stored: string[];
  /** Those that none holds, and that cannot be computed. */
  missing: string[];
  join: Chase;
  differences: Difference[];
}

export function buildModel(tables: FilledTable[], reading: Reading, facts: Facts): Model {
  const parts = partsOf(reading, facts).filter((part, _, all) => !isStray(part, all));
  const relations = parts.map((part) => part.attributes);
  const held = union(...relations);
  const stored = facts.names.filter((name) => held.includes(name));
  return {
    facts,
    tables,
    parts,
    stored,
    missing: minus(facts.names, [...stored, ...facts.goal.derived]),
    join: chase(facts.names, relations, facts.goal, stored),
    differences: differences(parts, facts),
  };
}

/** A second reading of a table that nothing leads to, in which its id happens to match something. */
function isStray(part: Part, parts: Part[]): boolean {
  const { table, attributes, columns } = part;
  return (
    attributes.length === 1 &&
    [...columns.values()].some((name) => isCounter(table, columnNamed(table, name))) &&
    parts.some((other) => other !== part && other.table === table) &&
    parts.every((other) => other.references.every((it) => it.part !== part))
  );
}

/** How far the design is from giving back the facts: 0 when it does. */
export function distance({ missing, join, differences }: Model): number {
  return 4 * missing.length + 2 * Number(!join.lossless) + Number(differences.length > 0);
}

export function partsIn(model: Model, table: FilledTable): Part[] {
  return model.parts.filter((part) => part.table === table);
}

/** The attributes that a column stores, one for each role. */
export function attributesInColumn(model: Model, table: FilledTable, column: string): string[] {
  return union(
    partsIn(model, table).flatMap((part) =>
      [...part.columns].filter(([, it]) => it === column).map(([attribute]) => attribute),
    ),
  );
}

/** Whether the reading accounts for a column, as an attribute or as either end of a reference. */
export function isExplained(model: Model, table: FilledTable, column: string): boolean {
  return (
    attributesInColumn(model, table, column).length > 0 ||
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
