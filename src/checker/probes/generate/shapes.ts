import type { Kind } from "../../../core/database/catalog.ts";
import type { Cell } from "../../../core/database/connection.ts";

/** A column that an insert left out is absent. */
export type Row = Record<string, Cell>;

export interface Field {
  /** As it is written in SQL. */
  name: string;
  type: string;
  kind: Kind;
  nullable: boolean;
  identityAlways: boolean;
}

export interface Reference {
  columns: string[];
  table: string;
  targets: string[];
}

/** A table as the exercise knows it, whatever the answer makes of it. */
export interface Shape {
  name: string;
  fields: Field[];
  /** Empty if it has none. */
  key: string[];
  /** The key is one of them. */
  uniques: string[][];
  references: Reference[];
  /** Values from the probe's `values`, for one column or for several together. */
  listed: Row[][];
}

export interface Change {
  verb: "insert" | "update" | "delete";
  shape: Shape;
  columns: string[];
}

/** All that a probe's input is generated from. It is read before the answer runs. */
export interface Material {
  /** The tables that the probe fills or changes, and those that they reference. Parents come first. */
  shapes: Shape[];
  changes: Change[];
  /** The setup's rows, which `data` takes its values from. */
  samples: ReadonlyMap<string, Row[]>;
}

export const isNumber = ({ kind }: Field): boolean =>
  ["integer", "decimal", "float"].includes(kind);

export function rowsFrom(fields: Field[], rows: Cell[][]): Row[] {
  return rows.map((row) =>
    Object.fromEntries(fields.map(({ name }, at) => [name, row[at] ?? null])),
  );
}
