import type { Connection } from "../../core/database/connection.ts";
import type { Concern } from "./concern.ts";
import { copiedData } from "./rules/copied-data.ts";
import { entityAttributeValue } from "./rules/entity-attribute-value.ts";
import { listsInCells } from "./rules/lists-in-cells.ts";
import { monolithicTable } from "./rules/monolithic-table.ts";
import { noConstraints } from "./rules/no-constraints.ts";
import { noPrimaryKey } from "./rules/no-primary-key.ts";
import { numberedColumns } from "./rules/numbered-columns.ts";
import { polymorphicReferences } from "./rules/polymorphic-references.ts";
import { tablePerYear } from "./rules/table-per-year.ts";
import { tooManyIndexes } from "./rules/too-many-indexes.ts";
import { unindexedForeignKeys } from "./rules/unindexed-foreign-keys.ts";
import { wrongTypes } from "./rules/wrong-types.ts";
import { type Guard, readSchema } from "./schema.ts";

export interface Review {
  /** How many tables were looked at. */
  tables: number;
  concerns: Concern[];
}

/** What can spoil data comes before what only slows it. */
const RULES = [
  noPrimaryKey,
  noConstraints,
  copiedData,
  listsInCells,
  numberedColumns,
  wrongTypes,
  entityAttributeValue,
  polymorphicReferences,
  tablePerYear,
  monolithicTable,
  unindexedForeignKeys,
  tooManyIndexes,
];

/** Finds the anti-patterns that show in a catalog, and in the first rows of each table. */
export function reviewSchema(db: Connection, guard: Guard): Review {
  const schema = readSchema(db, guard);
  return { tables: schema.tables.length, concerns: RULES.flatMap((rule) => rule(schema)) };
}
