import type { Grid } from "../../../core/database/connection.ts";
import { chase } from "../../../core/theory/chase.ts";
import { determines } from "../../../core/theory/closure.ts";
import { type Dependency, splitRightSides } from "../../../core/theory/dependency.ts";
import { preservation } from "../../../core/theory/preservation.ts";
import { project } from "../../../core/theory/projection.ts";
import { intersect, isSubset, minus } from "../../../core/theory/sets.ts";
import { list, names, plural } from "../../../core/prose/words.ts";
import { type Remark, arrow } from "../words.ts";
import type { Brief } from "./brief.ts";
import { MOST_SPURIOUS, spuriousRows } from "./join.ts";
import { type SortedTable, describeTables } from "./tables.ts";

/** One thing that is asked of a sort, with a few words for a badge. */
export interface Point extends Remark {
  label: string;
}

export interface Review {
  tables: SortedTable[];
  points: Point[];
  spurious?: Grid;
  passed: boolean;
}

export function reviewSort(brief: Brief, sort: string[][]): Review {
  const tables = describeTables(brief, sort);
  const parts = tables.map(({ columns }) => columns);
  const placed = intersect(brief.columns, parts.flat());
  const homeless = minus(brief.columns, [...placed, ...brief.derived]);
  if (homeless.length > 0) {
    const label = `${plural(homeless.length, "column")} to place`;
    const text = `No table holds ${names(homeless)} yet. Every column needs a home.`;
    return { tables, points: [{ tone: "warning", label, text }], passed: false };
  }
  const spurious = spuriousRows(brief, parts);
  const isSafe = chase(brief.columns, parts, brief, placed).lossless;
  const points = [
    formPoint(brief, tables),
    joinPoint(isSafe, spurious.rows.length, tables.length),
    rulesPoint(brief, parts, placed),
    ...tables.flatMap((table) => needlessPoint(table, tables)),
  ];
  return {
    tables,
    points,
    spurious: spurious.rows.length > 0 ? spurious : undefined,
    passed: points.every(({ tone }) => tone !== "danger"),
  };
}

function formPoint({ target }: Brief, tables: SortedTable[]): Point {
  const short = tables.filter(({ meetsTarget }) => !meetsTarget).map(({ name }) => name);
  if (short.length === 0) {
    return { tone: "ok", label: `In ${target}`, text: `Every table is in ${target}.` };
  }
  const text = `${names(short)} ${short.length === 1 ? "is" : "are"} not in ${target} yet.`;
  return { tone: "danger", label: `Not in ${target}`, text };
}

function joinPoint(isSafe: boolean, spurious: number, tables: number): Point {
  if (spurious > 0) {
    const rows = `${spurious === MOST_SPURIOUS ? "at least " : ""}${plural(spurious, "row")}`;
    const text = `Joining the tables invents ${rows} that the original never had, so the split is lossy. What the tables share does not say which rows belong together.`;
    return { tone: "danger", label: "Invents rows", text };
  }
  if (!isSafe) {
    const text =
      "These rows happen to join back, but the rules do not promise it. Other rows could join to invent facts.";
    return { tone: "danger", label: "Could invent rows", text };
  }
  const text =
    tables === 1
      ? "With one table, there is nothing to join."
      : "Joining the tables gives back exactly the original rows: the split is lossless.";
  return { tone: "ok", label: "Joins back", text };
}

function rulesPoint(brief: Brief, parts: string[][], placed: string[]): Point {
  const isWhole = placed.length === brief.columns.length;
  const rules = isWhole ? brief.dependencies : project(brief.dependencies, placed).dependencies;
  const { lost } = preservation(rules, parts);
  if (lost.length === 0) {
    return { tone: "ok", label: "Rules kept", text: "Each rule can be enforced without a join." };
  }
  const kept = parts.flatMap((part) => project(rules, part).dependencies);
  const isAllowed = ({ from, to }: Dependency): boolean =>
    determines(from, to, [...kept, ...brief.mayLose]);
  const label = `${plural(lost.length, "rule")} lost`;
  const text = `No table can enforce ${list(lost.map(arrow))} any more: the columns are in different tables.`;
  return splitRightSides(lost).every(isAllowed)
    ? { tone: "warning", label, text: `${text} You may give that up to reach ${brief.target}.` }
    : { tone: "danger", label, text };
}

function needlessPoint(table: SortedTable, tables: SortedTable[]): Point[] {
  const holder = tables.find(
    (other, at) =>
      isSubset(table.columns, other.columns) &&
      (other.columns.length > table.columns.length || at < tables.indexOf(table)),
  );
  if (!holder) return [];
  const text = `Every column of ${names([table.name])} is also in ${names([holder.name])}.`;
  return [{ tone: "neutral", label: "Overlap", text }];
}
