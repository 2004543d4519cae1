import type { Discovery } from "../../features/workbench/discover/discovery.ts";
import { type NearRule, nearRules } from "../../features/workbench/discover/near.ts";
import type { RankedRule, Ranking } from "../../features/workbench/discover/rank.ts";
import { AnalysisError } from "../../features/workbench/limits.ts";
import { designRules } from "../../features/workbench/migrate/plan.ts";
import { solve } from "../../features/workbench/solve.ts";
import { type NotedTable, type Table, positionsOf } from "../../features/workbench/table.ts";
import { describePacked, findPacked } from "../../features/workbench/unpack.ts";
import { formatDependency } from "../../core/theory/dependency.ts";
import { numeral, plural } from "../../core/prose/words.ts";
import { formatGrid, indent, inline } from "../terminal.ts";
import { section, set, solutionSections } from "./solution-text.ts";

const MOST_LIKELY = 40;
const MOST_OTHERS = 5;

function firstOf<T>(items: T[], most: number, show: (item: T) => string[]): string[] {
  const more = items.length > most ? [`… and ${numeral(items.length - most)} more.`] : [];
  return [...items.slice(0, most).flatMap(show), ...more];
}

function ranked(rule: RankedRule): string[] {
  const text = rule.kind === "key" ? `${set(rule.from)} is a key` : formatDependency(rule);
  return [text, `  ${rule.reason}`];
}

function nearSection(table: Table, rule: NearRule): string {
  const names = [...rule.from, ...rule.to];
  const positions = positionsOf(table, names);
  const shown = rule.conflicts.slice(0, 3);
  const odd = shown.flatMap((it) => it.odd.slice(0, 2));
  const rows = shown.flatMap((it) => [...it.usual.slice(0, 2), ...it.odd.slice(0, 2)]);
  const grid = formatGrid(
    {
      columns: ["data row", ...names],
      rows: rows.map((row) => [
        `${row + 1}`,
        ...positions.map((at) => table.rows[row]?.[at] ?? ""),
      ]),
    },
    odd.map((row) => rows.indexOf(row)),
  );
  return `Nearly holds: ${inline(formatDependency(rule))}, but for ${plural(rule.brokenRows, "row")}\n${indent(grid)}`;
}

function designSections(table: Table, likely: RankedRule[]): string[] {
  try {
    const solution = solve(table.columns, { dependencies: designRules(table.columns, likely) });
    return [
      "Data only suggests a rule. What follows assumes that the likely rules are the true ones.",
      ...solutionSections(table.columns, solution),
    ];
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    return [section("No design", [error.message])];
  }
}

export function tableSections(table: NotedTable, discovery: Discovery, ranking: Ranking): string[] {
  const { dependencies, keys, incomplete } = discovery;
  return [
    section("Read as", [`${plural(table.rows.length, "row")} of ${set(table.columns)}`]),
    section("Notes", table.notes),
    section("Perhaps not in 1NF", findPacked(table).map(describePacked)),
    section("Search", [
      `Minimal dependencies: ${numeral(dependencies.length)}. Keys: ${numeral(keys.length)}. --json lists them all.`,
      ...(incomplete ? [incomplete.message] : []),
    ]),
    section("Likely rules", firstOf(ranking.likely, MOST_LIKELY, ranked)),
    section("Set aside as coincidences", firstOf(ranking.coincidences, MOST_OTHERS, ranked)),
    ...nearRules(table)
      .slice(0, MOST_OTHERS)
      .map((rule) => nearSection(table, rule)),
    ...designSections(table, ranking.likely.slice(0, MOST_LIKELY)),
  ];
}
