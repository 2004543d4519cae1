import type { Table } from "../table.ts";

/** A column whose values are numbered from 0. */
export interface Coded {
  codes: Int32Array;
  distinct: number;
}

/** The groups of two or more rows that agree. A row that is alone can break no rule. */
export interface Partition {
  rows: Int32Array;
  /** Where each group ends in `rows`. */
  ends: Int32Array;
}

/** The table's columns as numbers, with each repeated row kept once. */
export function encode(table: Table): { columns: Coded[]; size: number } {
  const all = table.columns.map(() => ({
    numbers: new Map<string, number>(),
    codes: new Int32Array(table.rows.length),
  }));
  table.rows.forEach((row, index) => {
    let at = 0;
    for (const { numbers, codes } of all) {
      const cell = row[at++] ?? "";
      let code = numbers.get(cell);
      if (code === undefined) numbers.set(cell, (code = numbers.size));
      codes[index] = code;
    }
  });
  const columns = all.map(({ codes, numbers }) => ({ codes, distinct: numbers.size }));

  const refine = refiner(table.rows.length);
  const copies = columns
    .toSorted((a, b) => b.distinct - a.distinct)
    .reduce(refine, everyRow(table.rows.length));
  const extra = new Set<number>();
  for (const group of rowGroups(copies)) for (const row of group.subarray(1)) extra.add(row);
  if (extra.size > 0) {
    for (const column of columns) column.codes = column.codes.filter((_, row) => !extra.has(row));
  }
  return { columns, size: table.rows.length - extra.size };
}

export function everyRow(size: number): Partition {
  if (size < 2) return { rows: new Int32Array(), ends: new Int32Array() };
  return { rows: new Int32Array(size).map((_, at) => at), ends: Int32Array.of(size) };
}

function* rowGroups({ rows, ends }: Partition): Generator<Int32Array> {
  let start = 0;
  for (const end of ends) {
    yield rows.subarray(start, end);
    start = end;
  }
}

/** A function that divides each group by a column, in time linear in the rows. */
export function refiner(size: number): (partition: Partition, column: Coded) => Partition {
  const counts = new Int32Array(size);
  const places = new Int32Array(size);
  const values = new Int32Array(size);
  const outRows = new Int32Array(size);
  const outEnds = new Int32Array(size);
  return ({ rows, ends }, { codes }) => {
    let start = 0;
    let used = 0;
    let groups = 0;
    for (let group = 0; group < ends.length; group += 1) {
      const end = ends[group] ?? 0;
      for (let at = start; at < end; at += 1) {
        const code = codes[rows[at] ?? 0] ?? 0;
        values[at] = code;
        counts[code] = (counts[code] ?? 0) + 1;
      }
      for (let at = start; at < end; at += 1) {
        const code = values[at] ?? 0;
        const members = counts[code] ?? 0;
        counts[code] = 0;
        if (members === 1) continue;
        if (members > 1) {
          places[code] = used;
          used += members;
          outEnds[groups++] = used;
        }
        const place = places[code] ?? 0;
        outRows[place] = rows[at] ?? 0;
        places[code] = place + 1;
      }
      start = end;
    }
    return { rows: outRows.slice(0, used), ends: outEnds.slice(0, groups) };
  };
}

/** Two rows of one group that differ in the column, if there are any. */
export function disagreement(
  { rows, ends }: Partition,
  { codes }: Coded,
): [number, number] | undefined {
  let start = 0;
  for (let group = 0; group < ends.length; group += 1) {
    const end = ends[group] ?? 0;
    const first = rows[start] ?? 0;
    for (let at = start + 1; at < end; at += 1) {
      const row = rows[at] ?? 0;
      if (codes[row] !== codes[first]) return [first, row];
    }
    start = end;
  }
  return undefined;
}
