import { discover } from "../discover/discover.ts";
import type { Progress } from "../discover/discovery.ts";
import { conflictsWith, nearRules } from "../discover/near.ts";
import { type RankedRule, rank } from "../discover/rank.ts";
import type { ReadTable } from "../read/read.ts";
import { type Table, positionsOf } from "../table.ts";
import { parseTyped } from "../typed/parse.ts";
import { type Packed, describePacked, findPacked } from "../unpack.ts";
import type { Dependency } from "../../../core/theory/dependency.ts";
import { union } from "../../../core/theory/sets.ts";
import { type Source, tableOf } from "./source.ts";

const SHOWN = { rows: 8, rules: 100, conflicts: 4, rowsOfEachSide: 3 };

export interface Preview extends ReadTable {
  rowCount: number;
  offers: { packed: Packed; text: string }[];
}

/** A rule with the first rows that break it, each beside rows that it disagrees with. */
export interface Breach extends Dependency {
  brokenRows: number;
  columns: string[];
  rows: { number: number; cells: string[]; isOdd: boolean }[];
}

export interface Findings {
  likely: RankedRule[];
  coincidences: RankedRule[];
  /** How many there are of each, since only the first are sent. */
  totals: { likely: number; coincidences: number };
  near: Breach[];
  incomplete?: string;
}

export interface Added {
  dependencies: Dependency[];
  reading: string[];
  notes: string[];
  breaches: Breach[];
}

function breachOf(table: Table, { from, to }: Dependency): Breach {
  const conflicts = conflictsWith(table, { from, to });
  const columns = union(from, to);
  const positions = positionsOf(table, columns);
  const shown = (indexes: number[], isOdd: boolean): Breach["rows"] =>
    indexes.slice(0, SHOWN.rowsOfEachSide).map((index) => ({
      number: index + 1,
      cells: positions.map((at) => table.rows[index]?.[at] ?? ""),
      isOdd,
    }));
  return {
    from,
    to,
    columns,
    brokenRows: conflicts.reduce((sum, { odd }) => sum + odd.length, 0),
    rows: conflicts
      .slice(0, SHOWN.conflicts)
      .flatMap(({ usual, odd }) => [...shown(usual, false), ...shown(odd, true)]),
  };
}

export async function preview(source: Source): Promise<Preview> {
  const table = await tableOf(source);
  const offers = findPacked(table).map((packed) => ({ packed, text: describePacked(packed) }));
  return { ...table, rows: table.rows.slice(0, SHOWN.rows), rowCount: table.rows.length, offers };
}

export async function search(
  source: Source,
  onProgress: (it: Progress) => void,
): Promise<Findings> {
  const table = await tableOf(source);
  const discovery = discover(table, { onProgress });
  const { likely, coincidences } = rank(table, discovery);
  return {
    likely: likely.slice(0, SHOWN.rules),
    coincidences: coincidences.slice(0, SHOWN.rules),
    totals: { likely: likely.length, coincidences: coincidences.length },
    near: nearRules(table).map((rule) => breachOf(table, rule)),
    incomplete: discovery.incomplete?.message,
  };
}

/** Reads the user's own rules, and tries them on the rows. */
export async function add({ source, text }: { source: Source; text: string }): Promise<Added> {
  const table = await tableOf(source);
  const { dependencies, multivalued, reading, notes } = parseTyped(text, table.columns);
  if (multivalued.length > 0) notes.push("Rules with ->> are left out of a design for a table.");
  const breaches = dependencies
    .map((rule) => breachOf(table, rule))
    .filter(({ brokenRows }) => brokenRows > 0);
  return { dependencies, reading: reading.slice(1), notes, breaches };
}
