import { isSubset, sameSet } from "../../core/theory/sets.ts";
import { remember } from "../remember.ts";
import { type FilledTable, columnNamed, uniqueKeys } from "../tables.ts";
import { fieldOf } from "./fields.ts";
import { plainForm } from "./formats.ts";

/** A foreign key, or one that the data suggests. */
export interface Link {
  from: FilledTable;
  columns: string[];
  to: FilledTable;
  targetColumns: string[];
  enforced: boolean;
  /** It is not declared. Its values suggest it, and its name may too. */
  guessed?: "by values" | "by name";
}

/** A link, walked in one direction. Only a one-to-one link can be walked backwards. */
export interface Step {
  link: Link;
  backwards: boolean;
  here: FilledTable;
  hereColumns: string[];
  there: FilledTable;
  thereColumns: string[];
  /** For each row of `here`, the row of `there` that it leads to, or `NO_ROW`. */
  targets: Int32Array;
}

export const NO_ROW = -1;

export const declaredLinks = remember((tables: FilledTable[]): Link[] =>
  tables.flatMap((from) =>
    from.foreignKeys.flatMap(({ target, ...key }) => {
      const isReplaced = from.foreignKeys.some(
        (it) => it.enforced && it.target === target && sameSet(it.columns, key.columns),
      );
      if (!key.enforced && isReplaced) return [];
      const to = tables.find((table) => table.id === target);
      return to ? [{ ...key, from, to }] : [];
    }),
  ),
);

/** The link forwards, and backwards too if it is declared and can reference no row twice. */
export function stepsAlong(link: Link): Step[] {
  const oneToOne =
    !link.guessed && uniqueKeys(link.from).some((key) => isSubset(key, link.columns));
  return oneToOne ? [forwards(link), backwards(link)] : [forwards(link)];
}

export const forwards = remember((link: Link) => walk(link, false));
const backwards = remember((link: Link) => walk(link, true));

function walk(link: Link, backwards: boolean): Step {
  const [here, there] = backwards ? [link.to, link.from] : [link.from, link.to];
  const [hereColumns, thereColumns] = backwards
    ? [link.targetColumns, link.columns]
    : [link.columns, link.targetColumns];
  const rows = new Map(keysIn(there, thereColumns).map((key, row) => [key, row]));
  rows.delete(undefined);
  const targets = Int32Array.from(keysIn(here, hereColumns), (key) => rows.get(key) ?? NO_ROW);
  return { link, backwards, here, hereColumns, there, thereColumns, targets };
}

/** For each row, its values in these columns as one text, unless one is NULL. */
function keysIn(table: FilledTable, columns: string[]): (string | undefined)[] {
  const [first = [], ...more] = columns.map((name) => {
    const { kind, values, codes } = fieldOf(columnNamed(table, name), table);
    const plain = values.map((it) => plainForm(kind)(it));
    return Array.from(codes, (code) => plain[code - 1]);
  });
  if (more.length === 0) return first;
  return first.map((cell, row) => {
    const cells = [cell, ...more.map((it) => it[row])];
    return cells.includes(undefined) ? undefined : JSON.stringify(cells);
  });
}
