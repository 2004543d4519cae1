import type { Cell, Grid } from "../../core/database/connection.ts";
import type { Sign } from "../../core/exercises/advice.ts";
import { code, plural, values } from "../../core/prose/words.ts";
import { plainNumber } from "../matching/formats.ts";
import { rowKey } from "../tables.ts";

/** 8.50 is 8.5, and an exercise's `true` is Postgres's `t`. */
export function keyOf(row: Cell[]): string {
  return rowKey(row.map((cell) => cell && plainNumber(cell.replace(/^(t)rue$|^(f)alse$/, "$1$2"))));
}

/** The rows of `all` that `some` does not account for, counting repeats. */
export function without(all: Cell[][], some: Cell[][]): Cell[][] {
  const left = new Map<string, number>();
  for (const key of some.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
  return all.filter((row) => {
    const spare = left.get(keyOf(row)) ?? 0;
    left.set(keyOf(row), spare - 1);
    return spare <= 0;
  });
}

/** How a result differs from the expected rows, as the rest of a sentence about its query. */
export function describe(
  expected: Cell[][],
  { columns, rows: actual }: Grid,
  missing: Cell[][],
  extra: Cell[][],
): [Sign, string] {
  const rows = ({ length }: Cell[][]): string => plural(length, "row");
  if (actual.length === 0) return ["missing", `should return ${rows(expected)}, and returns none`];
  if (expected.length === 0)
    return ["extra", `should return no rows, and returns ${actual.length}`];
  if (extra.length === 0) return ["missing", `leaves out ${rows(missing)} that it should return`];
  if (missing.length === 0) {
    const wanted = new Set(expected.map(keyOf));
    return extra.every((row) => wanted.has(keyOf(row)))
      ? ["repeated", "returns the right rows, but repeats some of them too often"]
      : ["extra", `returns ${rows(extra)} that it should not`];
  }
  if (hasColumnsMoved(expected, actual))
    return ["columns", "returns the right values, but in the wrong columns"];
  const [wanted = [], found = []] = [
    missing[0],
    extra.find(([first]) => first === missing[0]?.[0]),
  ];
  const isOneRow = expected.length === 1 && actual.length === 1;
  if (missing.length === extra.length && (isOneRow || found.length > 0)) {
    const got = isOneRow ? (actual[0] ?? []) : found;
    const places = [...columns.keys()].filter((at) => cellKey(wanted, at) !== cellKey(got, at));
    const [at = 0] = places;
    const nameOf = (place: number): string =>
      columns[place] === "?column?" ? `column ${place + 1}` : code(columns[place] ?? "");
    const show = (row: Cell[]): string => values([spelled(row[at] ?? null)]);
    const name = columns.length > 1 ? ` for ${nameOf(at)}` : "";
    const where = isOneRow ? "" : ` where ${nameOf(0)} is ${values(wanted.slice(0, 1))}`;
    const more = missing.length + places.length > 2 ? ". Other values differ too" : "";
    return [
      "different",
      `should return ${show(wanted)}${name}${where}, and returns ${show(got)}${more}`,
    ];
  }
  return [
    "different",
    `returns ${rows(extra)} that it should not, and leaves out ${missing.length} that it should return`,
  ];
}

function cellKey(row: Cell[], at: number): string {
  return keyOf(row.slice(at, at + 1));
}

function spelled(cell: Cell): Cell {
  return cell === "t" ? "true" : cell === "f" ? "false" : cell;
}

/** One row proves too little: 0 and 1 in place of 1 and 0 may be two wrong values. */
function hasColumnsMoved(expected: Cell[][], actual: Cell[][]): boolean {
  const columns = (rows: Cell[][]): string[] =>
    (rows[0] ?? []).map((_, at) =>
      rows
        .map((row) => cellKey(row, at))
        .sort()
        .join(),
    );
  const found = columns(actual);
  const places = columns(expected).map((column) => found.indexOf(column));
  const isTelling = expected.length > 1 || expected.flat().some((it) => Number.isNaN(Number(it)));
  if (!isTelling || places.includes(-1) || new Set(places).size < places.length) return false;
  const moved = actual.map((row) => places.map((at) => row[at] ?? null));
  return without(expected, moved).length === 0;
}
