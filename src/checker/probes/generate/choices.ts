import type { Cell } from "../../../core/database/connection.ts";
import { type Field, type Row, type Shape, isNumber } from "./shapes.ts";
import { type State, cellsOf, pick, rowsOf } from "./state.ts";

/** Columns that get their values together, and the values to choose from. */
export interface Choice {
  columns: string[];
  options: Row[];
  /** It is the table's own key, so every row needs another value. */
  isKey: boolean;
}

/** Few values make many ties. */
const FROM_ROWS = 4;
const NEW_KEYS = 6;
const DAY_MS = 86_400_000;
/** Where a number goes in a code, a name or an email. */
const NUMBERED = /^([^@]*?)(\d{0,9})(@.*)?$/s;

/**
 * The choices that make up some columns of a row. A column takes its listed values. Otherwise a
 * foreign key takes its parents' in `state`, and any other column takes those in `samples`, and
 * NULL if it may.
 */
export function choicesFor(
  shape: Shape,
  columns: string[],
  state: State,
  samples: Row[],
): Choice[] {
  const choices: Choice[] = [];
  const isOpen = (name: string): boolean =>
    columns.includes(name) && !choices.some((it) => it.columns.includes(name));
  const nulls = (names: string[]): Row[] =>
    shape.fields.some(({ name, nullable }) => names.includes(name) && !nullable)
      ? []
      : [pick({}, names)];
  const add = (names: string[], options: Row[]): void => {
    const open = names.filter(isOpen);
    if (open.length === 0) return;
    const isKey = open.join() === shape.key.join();
    choices.push({ columns: open, options: distinct(options, open), isKey });
  };

  for (const rows of shape.listed) add(Object.keys(rows[0] ?? {}), rows);
  for (const { columns: names, table, targets } of shape.references) {
    const parents = rowsOf(state, table).map((parent) =>
      Object.fromEntries(cellsOf(parent, targets).map((cell, at) => [names[at], cell])),
    );
    add(names, [...parents, ...nulls(names)]);
  }
  for (const field of shape.fields) {
    const { name } = field;
    if (!isOpen(name)) continue;
    const seen = distinct(samples, [name]).filter((row) => row[name] !== null);
    if (shape.uniques.some((it) => it.join() === name)) {
      const fresh = newValues(field, [...samples, ...rowsOf(state, shape.name)]);
      add([name], [...seen.slice(0, FROM_ROWS), ...fresh.map((cell) => ({ [name]: cell }))]);
    } else add([name], [...seen.slice(0, FROM_ROWS), ...nulls([name])]);
  }
  const place = ({ columns: [first = ""] }: Choice): number => columns.indexOf(first);
  return choices.sort((a, b) => place(a) - place(b));
}

function distinct(rows: Row[], columns: string[]): Row[] {
  const picked = rows.map((row) => pick(row, columns));
  return [...new Map(picked.map((row) => [JSON.stringify(row), row])).values()];
}

/** Values that no row has, and that look like those that rows do have. */
function newValues(field: Field, rows: Row[]): Cell[] {
  const taken = rows.flatMap((row) => row[field.name] ?? []);
  const after = (next: (step: number) => string): string[] =>
    Array.from({ length: NEW_KEYS }, (_, at) => next(at + 1));
  if (isNumber(field)) {
    const highest = taken.reduce((most, it) => Math.max(most, Number(it)), 0);
    return after((step) => String(Math.floor(highest) + step));
  }
  if (field.kind === "date") {
    const latest = Date.parse(taken.toSorted().at(-1) ?? "2025-01-01");
    return after((step) => new Date(latest + step * DAY_MS).toISOString().slice(0, 10));
  }
  if (field.kind !== "text") return [];
  const [, stem = "", digits = "", rest = ""] = NUMBERED.exec(taken[0] ?? "") ?? [];
  const names: string[] = [];
  for (let number = Number(digits || 1) + 1; names.length < NEW_KEYS; number += 1) {
    const name = `${stem}${String(number).padStart(digits.length, "0")}${rest}`;
    if (!taken.includes(name)) names.push(name);
  }
  return names;
}

/** A row of one option from each choice. */
export function rowFrom(choices: Choice[], choose: (choice: Choice) => Row | undefined): Row {
  return Object.assign({}, ...choices.map(choose)) as Row;
}
