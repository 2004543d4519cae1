import type { Column } from "../../core/database/catalog.ts";
import type { Attribute, Facts } from "../facts.ts";
import type { FilledTable } from "../tables.ts";
import type { Field } from "./fields.ts";
import type { Holding } from "./holdings.ts";
import type { Link } from "./links.ts";
import type { Split } from "./splits.ts";

/** Columns whose attribute is given, and not sought. */
export type Pins = Map<Column, Attribute>;

/** What matching knows of a design before it reads any one table. */
export interface Context {
  facts: Facts;
  tables: FilledTable[];
  links: Link[];
  pins: Pins;
  /** The attributes to look for. */
  attributes: Attribute[];
  splits: Split[];
  /** The ids that replace the exercise's own. */
  renumbered: Holding[];
  /** Set when some of the links are guesses. */
  withoutGuesses?: Context;
}

/** What a table's own rows say that a field stores, and the bits of evidence for that. */
export type Clues = Map<Field, (Holding & { bits: number })[]>;

export function extraFields({ splits, renumbered }: Context, table: FilledTable): Field[] {
  const fields = [...splits, ...renumbered].map(({ field }) => field);
  return [...new Set(fields)].filter((it) => it.table === table && it.columns.length !== 1);
}
