import type { Dependency } from "./dependency.ts";

type Row = readonly (string | null)[];

export interface MissingRow {
  rows: [number, number];
  /** The right side of the first row, with the rest of the second. */
  missing: (string | null)[];
}

/**
 * The indexes of two rows that agree on the left side and differ on the right. A row with a NULL
 * on the left is ignored; on the right, NULL is a value like any other.
 */
export function refute(
  columns: readonly string[],
  rows: readonly Row[],
  dependency: Dependency,
): [number, number] | undefined {
  const to = positions(columns, dependency.to);
  for (const group of agreeing(rows, positions(columns, dependency.from))) {
    const [first, second] = firstOfEach(group, to);
    if (first && second) return [first.index, second.index];
  }
  return undefined;
}

/** Two rows that agree on the left side, and the mix of them that the table should also hold. */
export function refuteMultivalued(
  columns: readonly string[],
  rows: readonly Row[],
  dependency: Dependency,
): MissingRow | undefined {
  const to = positions(columns, dependency.to);
  const rest = [...columns.keys()].filter((column) => !to.includes(column));
  for (const group of agreeing(rows, positions(columns, dependency.from))) {
    const present = new Set(group.map(({ row }) => JSON.stringify(row)));
    const takers = firstOfEach(group, rest);
    for (const giver of firstOfEach(group, to)) {
      for (const taker of takers) {
        const missing = taker.row.map((own, at) =>
          to.includes(at) ? (giver.row[at] ?? null) : own,
        );
        if (!present.has(JSON.stringify(missing))) {
          return { rows: [giver.index, taker.index], missing };
        }
      }
    }
  }
  return undefined;
}

interface NumberedRow {
  index: number;
  row: Row;
}

function positions(columns: readonly string[], attributes: readonly string[]): number[] {
  return attributes.map((attribute) => {
    if (!columns.includes(attribute)) throw new Error(`There is no column "${attribute}".`);
    return columns.indexOf(attribute);
  });
}

function agreeing(rows: readonly Row[], on: readonly number[]): NumberedRow[][] {
  const numbered = rows.map((row, index) => ({ index, row }));
  const filled = numbered.filter(({ row }) => on.every((column) => row[column] !== null));
  return groupOn(filled, on);
}

function firstOfEach(rows: readonly NumberedRow[], on: readonly number[]): NumberedRow[] {
  return groupOn(rows, on).flatMap((group) => group.slice(0, 1));
}

function groupOn(rows: readonly NumberedRow[], on: readonly number[]): NumberedRow[][] {
  const keyOf = ({ row }: NumberedRow): string => JSON.stringify(on.map((column) => row[column]));
  return [...Map.groupBy(rows, keyOf).values()];
}
