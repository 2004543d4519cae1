import { AnalysisError } from "./limits.ts";

/** Distinct, non-empty headers over rows of the same width. Cells are text, and may be "". */
export interface Table {
  columns: string[];
  rows: string[][];
}

/** A table, with every assumption that was made in getting it. Show the notes. */
export interface NotedTable extends Table {
  notes: string[];
}

export function positionsOf({ columns }: Table, names: readonly string[]): number[] {
  return names.map((name) => {
    if (columns.includes(name)) return columns.indexOf(name);
    throw new AnalysisError(`The table has no column called “${name}”.`);
  });
}

export function columnAt({ rows }: Table, position: number): string[] {
  return rows.map((row) => row[position] ?? "");
}

/** Equal for rows that agree at these positions. No cell holds a NUL. */
export function keyAt(row: readonly string[], positions: readonly number[]): string {
  return positions.map((at) => row[at]).join("\0");
}

/** What `select distinct names` returns. */
export function projectRows(table: Table, names: readonly string[]): string[][] {
  const positions = positionsOf(table, names);
  const distinct = new Map(table.rows.map((row) => [keyAt(row, positions), row]));
  return Array.from(distinct.values(), (row) => positions.map((at) => row[at] ?? ""));
}

/** `name`, or failing that `name_2` and so on. It is added to `taken`, which ignores case. */
export function claimName(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 2; taken.has(free.toLowerCase()); number += 1) free = `${name}_${number}`;
  taken.add(free.toLowerCase());
  return free;
}

/** A value or a name for a message, in quotes and not too long. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
}
