import { universeOf, type Dependency, type Rules } from "./dependency.ts";

/** Rows are numbered from 0, and their symbols follow the `columns` of the first step. */
export type ChaseStep =
  | { kind: "start"; columns: string[]; tableau: number[][] }
  | {
      kind: "equate";
      dependency: Dependency;
      rows: [number, number];
      attribute: string;
      /** Becomes `kept` wherever it occurs in the attribute's column. */
      replaced: number;
      kept: number;
    }
  | { kind: "add-row"; dependency: Dependency; rows: [number, number]; row: number[] };

export interface Chase {
  lossless: boolean;
  /**
   * One row for each table, then those that multivalued rules added; 0 is the distinguished
   * symbol. When the join is lossy, these rows obey the rules and yet join to a spurious one.
   */
  tableau: number[][];
  steps: ChaseStep[];
}

/** Whether the rules guarantee that joining the tables gives back the `wanted` attributes. */
export function chase(
  attributes: readonly string[],
  tables: readonly (readonly string[])[],
  rules: Rules,
  wanted: readonly string[] = attributes,
): Chase {
  const columns = universeOf(attributes, rules);
  const rows = tables.map((table, index) =>
    columns.map((column) => (table.includes(column) ? 0 : index + 1)),
  );
  const steps: ChaseStep[] = [{ kind: "start", columns, tableau: rows.map((row) => [...row]) }];
  const hasRowWith = (names: readonly string[]): boolean =>
    rows.some((row) => names.every((name) => row[columns.indexOf(name)] === 0));

  let stepsBefore: number;
  do {
    stepsBefore = steps.length;
    for (const rule of rules.dependencies) equate(rule, columns, rows, steps);
    // Added rows multiply, so they wait until nothing cheaper is left and they can still matter.
    for (const rule of rules.multivalued ?? []) {
      if (steps.length === stepsBefore && !hasRowWith(attributes)) {
        addRows(rule, columns, rows, steps);
      }
    }
  } while (steps.length > stepsBefore);

  const tableau = rows.map((row) => row.slice(0, attributes.length));
  return { lossless: hasRowWith(wanted), tableau, steps };
}

function equate(
  dependency: Dependency,
  columns: readonly string[],
  rows: number[][],
  steps: ChaseStep[],
): void {
  for (const [first, ...others] of agreeing(dependency.from, columns, rows)) {
    for (const other of others) {
      for (const attribute of dependency.to) {
        const column = columns.indexOf(attribute);
        const [a, b] = [first.row[column], other.row[column]];
        if (a === undefined || b === undefined || a === b) continue;
        const [kept, replaced] = [Math.min(a, b), Math.max(a, b)];
        for (const row of rows) if (row[column] === replaced) row[column] = kept;
        const pair: [number, number] = [first.index, other.index];
        steps.push({ kind: "equate", dependency, rows: pair, attribute, replaced, kept });
      }
    }
  }
}

function addRows(
  dependency: Dependency,
  columns: readonly string[],
  rows: number[][],
  steps: ChaseStep[],
): void {
  const present = new Set(rows.map(String));
  const swapped = columns.map((column) => dependency.to.includes(column));
  for (const group of agreeing(dependency.from, columns, rows)) {
    const givers = distinctOn(group, (column) => swapped[column] === true);
    const takers = distinctOn(group, (column) => swapped[column] === false);
    for (const giver of givers) {
      for (const taker of takers) {
        const row = taker.row.map((own, at) => (swapped[at] ? (giver.row[at] ?? own) : own));
        if (present.has(String(row))) continue;
        present.add(String(row));
        rows.push(row);
        const pair: [number, number] = [giver.index, taker.index];
        steps.push({ kind: "add-row", dependency, rows: pair, row: [...row] });
      }
    }
  }
}

interface NumberedRow {
  index: number;
  row: number[];
}
type Group = [NumberedRow, ...NumberedRow[]];

function agreeing(on: readonly string[], columns: readonly string[], rows: number[][]): Group[] {
  const positions = on.map((attribute) => columns.indexOf(attribute));
  const numbered = rows.map((row, index) => ({ index, row }));
  return groupOn(numbered, (column) => positions.includes(column));
}

function distinctOn(rows: NumberedRow[], counts: (column: number) => boolean): NumberedRow[] {
  return groupOn(rows, counts).map(([first]) => first);
}

function groupOn(rows: NumberedRow[], counts: (column: number) => boolean): Group[] {
  const groups = Map.groupBy(rows, ({ row }) => String(row.filter((_, column) => counts(column))));
  return [...groups.values()] as Group[];
}
