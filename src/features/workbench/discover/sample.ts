import type { Coded } from "./partition.ts";

/** Pairs compared for each column. More would refute few rules that validation does not. */
const PAIRS = 1_000;

/** Marks the columns in which two rows agree. */
export function agreement(columns: Coded[], a: number, b: number): Uint8Array {
  const agreed = new Uint8Array(columns.length);
  columns.forEach(({ codes }, at) => {
    if (codes[a] === codes[b]) agreed[at] = 1;
  });
  return agreed;
}

/**
 * The different ways in which similar rows agree, the widest first, since those refute the most.
 * Each sort keeps the order of the last among its ties, which brings similar rows together.
 */
export function sampleAgreements(columns: Coded[], size: number): Uint8Array[] {
  const found = new Map<string, { agreed: Uint8Array; width: number }>();
  const stride = Math.ceil(size / PAIRS);
  const window = Math.min(4, Math.ceil(PAIRS / size));
  let order: Int32Array = new Int32Array(size).map((_, at) => at);
  for (const column of columns) {
    if (column.distinct === size) continue;
    order = sortedBy(order, column);
    for (let gap = 1; gap <= window; gap += 1) {
      for (let at = gap; at < size; at += stride) {
        const agreed = agreement(columns, order[at - gap] ?? 0, order[at] ?? 0);
        const key = String.fromCharCode(...agreed);
        if (!found.has(key)) found.set(key, { agreed, width: agreed.reduce((a, b) => a + b, 0) });
      }
    }
  }
  return [...found.values()].sort((a, b) => b.width - a.width).map(({ agreed }) => agreed);
}

function sortedBy(order: Int32Array, { codes, distinct }: Coded): Int32Array {
  const starts = new Int32Array(distinct + 1);
  for (const code of codes) starts[code + 1] = (starts[code + 1] ?? 0) + 1;
  for (let at = 1; at < distinct; at += 1) starts[at] = (starts[at] ?? 0) + (starts[at - 1] ?? 0);
  const sorted = new Int32Array(order.length);
  for (const row of order) {
    const code = codes[row] ?? 0;
    const place = starts[code] ?? 0;
    sorted[place] = row;
    starts[code] = place + 1;
  }
  return sorted;
}
