import type { Column } from "../../core/database/catalog.ts";
import type { Attribute } from "../facts.ts";
import type { FilledTable } from "../tables.ts";
import { type Conversion, plainConversion } from "./conversions.ts";
import { type Field, fieldOf } from "./fields.ts";
import type { Node } from "./tree.ts";

/** That a field stores an attribute, and in what form. */
export interface Holding {
  field: Field;
  attribute: Attribute;
  conversion: Conversion;
}

/** One way to understand a design: for each table in each role, what its fields store. */
export type Reading = Map<Node, Holding[]>;

export function plainHolding(table: FilledTable, column: Column, attribute: Attribute): Holding {
  const field = fieldOf(column, table);
  return { field, attribute, conversion: plainConversion(field, attribute) };
}
