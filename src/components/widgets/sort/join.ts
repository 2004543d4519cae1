import type { Cell, Grid } from "../../../core/database/connection.ts";
import { intersect, minus, union } from "../../../core/theory/sets.ts";
import { selectDistinct } from "../sample.ts";

/** Tables that share no column join to millions of rows, so the search gives up here. */
export const MOST_SPURIOUS = 500;

type Joined = ReadonlyMap<string, Cell>;

/** The rows that joining the tables gives, and that the original never had. */
export function spuriousRows(original: Grid, tables: string[][]): Grid {
  const columns = intersect(original.columns, tables.flat());
  const real = new Set(selectDistinct(original, columns).rows.map((row) => JSON.stringify(row)));
  const parts = inJoinOrder(tables).map((table) => selectDistinct(original, table));
  const rows: Cell[][] = [];
  for (const joined of join(parts, new Map())) {
    const row = columns.map((name) => joined.get(name) ?? null);
    if (!real.has(JSON.stringify(row))) rows.push(row);
    if (rows.length === MOST_SPURIOUS) break;
  }
  return { columns, rows };
}

/** Each table shares as much as it can with those before it, so that dead ends are met early. */
function inJoinOrder(tables: string[][], reached: string[] = []): string[][] {
  const shared = (table: string[]): number => intersect(table, reached).length;
  const [next] = tables.toSorted((a, b) => shared(b) - shared(a));
  return next ? [next, ...inJoinOrder(minus(tables, [next]), union(reached, next))] : [];
}

/** A natural join in which NULL matches NULL, so a fact with a gap comes back as an outer join gives it. */
function* join([table, ...rest]: Grid[], known: Joined): Generator<Joined> {
  if (!table) {
    yield known;
    return;
  }
  for (const row of table.rows) {
    const cells = table.columns.map((name, at) => [name, row[at] ?? null] as const);
    if (cells.every(([name, cell]) => !known.has(name) || known.get(name) === cell)) {
      yield* join(rest, new Map([...known, ...cells]));
    }
  }
}
