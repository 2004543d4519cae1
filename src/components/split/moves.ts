import type { Cell, Grid } from "../../core/database/connection.ts";

export interface NamedGrid extends Grid {
  name: string;
  key: string[];
}

/** A cell, as the index of its table, row and column. */
export type Address = [table: number, row: number, column: number];

/** A cell before the split, and one after it that holds its value. */
export type Move = [from: Address, to: Address];

/**
 * Where each cell goes. A new row comes from the old rows that agree with it on the columns that
 * they share, which is how several copies land on one cell. A column with no namesake comes out
 * of the cell that contains its value.
 */
export function findMoves(before: NamedGrid[], after: NamedGrid[]): Move[] {
  return after.flatMap((target, targetAt) => {
    const shared = (source: NamedGrid): string[] =>
      target.columns.filter((it) => source.columns.includes(it));
    const most = Math.max(...before.map((source) => shared(source).length));
    const sourceAt = before.findIndex((source) => shared(source).length === most);
    const source = before[sourceAt];
    if (!source) return [];
    const cell = (grid: Grid, row: Cell[], name: string): Cell | undefined =>
      row[grid.columns.indexOf(name)];

    return target.rows.flatMap((newRow, newAt) =>
      source.rows.flatMap((oldRow, oldAt) => {
        if (shared(source).some((it) => cell(source, oldRow, it) !== cell(target, newRow, it)))
          return [];
        return newRow.flatMap((value, column): Move[] => {
          const namesake = source.columns.indexOf(target.columns[column] ?? "");
          const holder = oldRow.findIndex(
            (old, at) =>
              value && old?.includes(value) && !target.columns.includes(source.columns[at] ?? ""),
          );
          const from = namesake >= 0 ? namesake : holder;
          return from < 0
            ? []
            : [
                [
                  [sourceAt, oldAt, from],
                  [targetAt, newAt, column],
                ],
              ];
        });
      }),
    );
  });
}

/** The new tables with their rows in the order of the old rows that they come from. */
export function inSourceOrder(before: NamedGrid[], after: NamedGrid[]): NamedGrid[] {
  const moves = findMoves(before, after);
  return after.map((table, at) => {
    const source = (row: Cell[]): number =>
      moves.find(([, to]) => to[0] === at && table.rows[to[1]] === row)?.[0][1] ?? 0;
    return { ...table, rows: table.rows.toSorted((a, b) => source(a) - source(b)) };
  });
}
