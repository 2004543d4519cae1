import { list, numeral, plural } from "../../core/prose/words.ts";
import { ANALYSIS_LIMITS, requireWithin } from "./limits.ts";
import { type NotedTable, type Table, claimName, columnAt, positionsOf, quoted } from "./table.ts";

/** A column whose cells hold several values. */
export interface ListColumn {
  kind: "list";
  column: string;
  separator: string;
  example: string;
}

/** Columns such as drug1, dose1, drug2, dose2. */
export interface NumberedColumns {
  kind: "numbered";
  /** The columns that they become: drug, dose. */
  stems: string[];
  /** For each number, its column of each stem. */
  groups: string[][];
}

export type Packed = ListColumn | NumberedColumns;

const SAMPLED_CELLS = 2_000;

/** What seems to break 1NF. It is only a suggestion: the user decides. */
export function findPacked(table: Table): Packed[] {
  const sample = { ...table, rows: table.rows.slice(0, SAMPLED_CELLS) };
  const lists = table.columns.flatMap((name, at) => listIn(name, columnAt(sample, at)) ?? []);
  return [...lists, ...numberedColumns(table.columns)];
}

/** In words, for an offer to unpack it. */
export function describePacked(packed: Packed): string {
  return packed.kind === "list"
    ? `${quoted(packed.column)} seems to hold lists, such as ${quoted(packed.example)}.`
    : `${list(packed.groups.flat().map(quoted))} seem to be one list in numbered columns.`;
}

function itemsOf(cell: string, separator: string): string[] {
  const items = cell
    .replace(/^\[(.*)\]$|^\{(.*)\}$/s, "$1$2")
    .split(separator)
    .map((item) => item.trim().replace(/^"(.*)"$|^'(.*)'$/s, "$1$2"));
  return [...new Set(items.filter(Boolean))];
}

function listIn(column: string, cells: string[]): ListColumn | undefined {
  const distinct = [...new Set(cells)].filter(Boolean);
  if (distinct.every((cell) => /^\D?\d{1,3}(,\d{3})*(\.\d+)?$|^-?\d+(,\d+)?$/.test(cell))) return;
  for (const separator of [";", "|", "\n", ",", " / "]) {
    const lists = distinct.map((cell) => itemsOf(cell, separator));
    const several = lists.filter((items) => items.length > 1);
    if (several.length === 0 || several.length < 0.15 * lists.length) continue;
    // An address or "Surname, Name" always has the same parts, and prose has long ones.
    const items = lists.flat();
    const lengthsVary = new Set(lists.map((it) => it.length)).size > 1;
    const movesAbout = several.some(([first]) => several.some((it) => it.indexOf(first ?? "") > 0));
    const recurs = new Set(items).size < items.length;
    const isCodes = items.every((item) => /^\S+@\S+$|^[-+()\d ]+$/.test(item));
    const isShort = items.every((item) => item.split(" ").length <= 6);
    const isLikely = separator === "," ? isCodes || movesAbout || (lengthsVary && recurs) : true;
    const example = distinct[lists.findIndex((it) => it.length > 1)] ?? "";
    if (isShort && isLikely) return { kind: "list", column, separator, example };
  }
  return undefined;
}

function numberedColumns(columns: string[]): NumberedColumns[] {
  const byStem = new Map<string, Map<number, string>>();
  for (const name of columns) {
    const [, before = "", digits, after = ""] = /^(\D+)(\d{1,2})(\D*)$/.exec(name) ?? [];
    if (digits === undefined) continue;
    const stem = before.replace(/[\s_#.-]$/, "").trim() + after;
    byStem.set(stem, (byStem.get(stem) ?? new Map<number, string>()).set(Number(digits), name));
  }
  const byNumbers = new Map<string, NumberedColumns>();
  for (const [stem, members] of byStem) {
    if (!members.has(1) && columns.includes(stem)) members.set(1, stem);
    const sorted = [...members].sort(([a], [b]) => a - b);
    const start = sorted[0]?.[0] ?? 0;
    if (sorted.length < 2 || start > 1 || sorted.some(([it], at) => it !== start + at)) continue;
    // Stems go together when their columns take turns: drug1, dose1, drug2, dose2.
    const places = sorted.map(([, name]) => columns.indexOf(name));
    const step = (places[1] ?? 0) - (places[0] ?? 0);
    const key = step > 1 ? `${sorted.length} ${step}` : `alone ${stem}`;
    const found = byNumbers.get(key) ?? { kind: "numbered", stems: [], groups: [] };
    found.stems.push(stem);
    found.groups = sorted.map(([, name], at) => [...(found.groups[at] ?? []), name]);
    byNumbers.set(key, found);
  }
  return [...byNumbers.values()];
}

/** One row for each item. A row with no items stays, with an empty cell. */
export function unpack(table: Table & { notes?: string[] }, packed: Packed): NotedTable {
  const groups = (packed.kind === "list" ? [[packed.column]] : packed.groups).map((names) =>
    positionsOf(table, names),
  );
  const gone = new Set(groups.flat());
  const place = Math.min(...gone);
  const replaced = (row: string[], cells: string[]): string[] =>
    row.flatMap((cell, at) => (at === place ? cells : gone.has(at) ? [] : [cell]));
  const taken = new Set(replaced(table.columns, []).map((name) => name.toLowerCase()));
  const names =
    packed.kind === "list" ? [packed.column] : packed.stems.map((it) => claimName(it, taken));
  const columns = replaced(table.columns, names);

  const rows: string[][] = [];
  for (const row of table.rows) {
    const items =
      packed.kind === "list"
        ? itemsOf(row[place] ?? "", packed.separator).map((item) => [item])
        : groups.map((group) => group.map((at) => row[at] ?? "")).filter((it) => it.some(Boolean));
    for (const item of items.length > 0 ? items : [names.map(() => "")]) {
      rows.push(replaced(row, item));
    }
    requireWithin(rows.length, ANALYSIS_LIMITS.rows, "rows after unpacking");
    requireWithin(rows.length * columns.length, ANALYSIS_LIMITS.cells, "cells after unpacking");
  }
  const note = `Unpacking ${list(names.map(quoted))} made ${plural(rows.length, "row")} from ${numeral(table.rows.length)}. The order of the items is not kept.`;
  return { columns, rows, notes: [...(table.notes ?? []), note] };
}
