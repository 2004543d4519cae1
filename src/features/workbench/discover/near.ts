import type { Dependency } from "../../../core/theory/dependency.ts";
import { type Table, keyAt, positionsOf } from "../table.ts";
import { type Coded, type Partition, encode, everyRow, refiner } from "./partition.ts";

/** Rows that share a left side and disagree. Rows are indexes into `table.rows`. */
export interface Conflict {
  /** Those with the commonest right side. */
  usual: number[];
  odd: number[];
}

export interface NearRule extends Dependency {
  /** The fewest rows that would have to change for it to hold. */
  brokenRows: number;
  /** The first few, each with its first few rows. `conflictsWith` gives them all. */
  conflicts: Conflict[];
}

const MOST_RULES = 20;
const MOST_SHOWN = 10;

/** Where the rows break a rule. It is empty if the rule holds. */
export function conflictsWith(table: Table, { from, to }: Dependency): Conflict[] {
  const [left, right] = [positionsOf(table, from), positionsOf(table, to)];
  const groups = new Map<string, Map<string, number[]>>();
  table.rows.forEach((row, index) => {
    const [key, value] = [keyAt(row, left), keyAt(row, right)];
    const group = groups.get(key) ?? new Map<string, number[]>();
    const rows = group.get(value) ?? [];
    rows.push(index);
    groups.set(key, group.set(value, rows));
  });
  return [...groups.values()]
    .filter((group) => group.size > 1)
    .map((group) => {
      const [usual = [], ...others] = [...group.values()].sort((a, b) => b.length - a.length);
      return { usual, odd: others.flat() };
    });
}

/** Rules from one column to another that a few rows break, the nearest to holding first. */
export function nearRules(table: Table): NearRule[] {
  const { columns, size } = encode(table);
  const [refine, whole] = [refiner(size), everyRow(size)];
  const counts = new Int32Array(size);
  // The share of rows that differ from a column's commonest value: what no rule at all would give.
  const variety = columns.map((column) => misfits(whole, column, counts, Infinity) / size);
  const near = columns.flatMap((left, from) => {
    const partition = refine(whole, left);
    const repeats = partition.rows.length - partition.ends.length;
    return columns.flatMap((right, to) => {
      const expected = repeats * (variety[to] ?? 0);
      const allowed = expected < 2.5 ? 0 : Math.max(1, Math.min(2, expected / 5), expected / 20);
      const broken = from === to ? 0 : misfits(partition, right, counts, allowed);
      return broken > 0 && broken <= allowed ? [{ from, to, share: broken / expected }] : [];
    });
  });
  return near
    .sort((a, b) => a.share - b.share)
    .slice(0, MOST_RULES)
    .map(({ from, to }) => {
      const rule = { from: [table.columns[from] ?? ""], to: [table.columns[to] ?? ""] };
      const conflicts = conflictsWith(table, rule);
      return {
        ...rule,
        brokenRows: conflicts.reduce((sum, { odd }) => sum + odd.length, 0),
        conflicts: conflicts.slice(0, MOST_SHOWN).map(({ usual, odd }) => ({
          usual: usual.slice(0, MOST_SHOWN),
          odd: odd.slice(0, MOST_SHOWN),
        })),
      };
    });
}

/** Counts the rows that differ from their group's commonest value, until there are over `most`. */
function misfits(
  { rows, ends }: Partition,
  { codes }: Coded,
  counts: Int32Array,
  most: number,
): number {
  let total = 0;
  let start = 0;
  for (const end of ends) {
    let commonest = 0;
    for (let at = start; at < end; at += 1) {
      const code = codes[rows[at] ?? 0] ?? 0;
      commonest = Math.max(commonest, (counts[code] = (counts[code] ?? 0) + 1));
    }
    for (let at = start; at < end; at += 1) counts[codes[rows[at] ?? 0] ?? 0] = 0;
    total += end - start - commonest;
    if (total > most) break;
    start = end;
  }
  return total;
}
