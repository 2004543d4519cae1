import type { Cell } from "../../core/database/connection.ts";
import { isSubset, sameSet } from "../../core/theory/sets.ts";
import { remember } from "../remember.ts";
import { type FilledTable, cellOf, columnNamed, rowKey, uniqueKeys } from "../tables.ts";
import { sameValue } from "./lens.ts";

/** A foreign key, or one that the data suggests. */
export interface Link {
  from: FilledTable;
  columns: string[];
  to: FilledTable;
  targetColumns: string[];
  enforced: boolean;
  /** Only the data suggests it. */
  guessed?: true;
}

/** A link, walked in one direction. Only a one-to-one link can be walked backwards. */
export interface Step {
  link: Link;
  backwards: boolean;
  here: FilledTable;
  hereColumns: string[];
  there: FilledTable;
  thereColumns: string[];
  /** The row that a row of `here` leads to. */
  follow(row: Cell[] | undefined): Cell[] | undefined;
}

export function declaredLinks(tables: FilledTable[]): Link[] {
  return tables.flatMap((from) =>
    from.foreignKeys.flatMap(({ target, ...key }) => {
      const isReplaced = from.foreignKeys.some(
        (it) => it.enforced && it.target === target && sameSet(it.columns, key.columns),
      );
      if (!key.enforced && isReplaced) return [];
      const to = tables.find((table) => table.id === target);
      return to ? [{ ...key, from, to }] : [];
    }),
  );
}

/** The link forwards, and backwards too if it is declared and can reference no row twice. */
export const stepsAlong = remember((link: Link): Step[] => {
  const oneToOne =
    !link.guessed && uniqueKeys(link.from).some((key) => isSubset(key, link.columns));
  return oneToOne ? [walk(link, false), walk(link, true)] : [walk(link, false)];
});

export function walk(link: Link, backwards: boolean): Step {
  const [here, there] = backwards ? [link.to, link.from] : [link.from, link.to];
  const [hereColumns, thereColumns] = backwards
    ? [link.targetColumns, link.columns]
    : [link.columns, link.targetColumns];
  const lenses = link.targetColumns.map((name) => {
    const { kind } = columnNamed(link.to, name);
    return sameValue(kind, kind);
  });
  const keyOf = (table: FilledTable, row: Cell[] | undefined, names: string[]): Cell => {
    const cells = names.map((name) => cellOf(table, row, name));
    if (cells.includes(null)) return null;
    return rowKey(cells.map((cell, at) => lenses[at]?.stored(cell ?? "") ?? null));
  };
  const index = new Map(there.rows.map((row) => [keyOf(there, row, thereColumns), row]));
  index.delete(null);
  const follow = (row: Cell[] | undefined): Cell[] | undefined =>
    index.get(keyOf(here, row, hereColumns));
  return { link, backwards, here, hereColumns, there, thereColumns, follow };
}
