import type { Cell, Connection, Grid } from "../../core/database/connection.ts";
import { code, values } from "../../core/prose/words.ts";
import { closure } from "../../core/theory/closure.ts";
import type { Dependency } from "../../core/theory/dependency.ts";
import { intersect, isSubset, union } from "../../core/theory/sets.ts";
import { type Fact, NULL, tupleOf } from "../facts.ts";
import type { Evidence } from "../finding.ts";
import type { Model } from "../model/model.ts";
import { type Part, columnsFor } from "../model/parts.ts";
import { factAt, locateRows, rowsSharing, statedIn } from "../model/stated.ts";
import { Writer } from "../sql/write.ts";
import { type FilledTable, distinctRows } from "../tables.ts";
import { acceptRival } from "./rival.ts";
import { showRows, tableGrid } from "./rows.ts";

/** Two or more rows of one table that state the same fact. */
export interface Repeat {
  /** The values of the determinant. */
  subject: Cell[];
  /** How many such rows there are now. It is 0 when Postgres had to accept a second. */
  rows: number;
  /** The rows reference different rows that give the same value, so no column of theirs repeats. */
  isIndirect: boolean;
  evidence: Evidence[];
}

/** Finds rows that repeat what `from` determines, or else has Postgres accept one. */
export function proveRepeat(
  db: Connection,
  model: Model,
  part: Part,
  { from, to }: Dependency,
  marked: string[],
): Repeat | undefined {
  const { table } = part;
  const caption = (subject: Cell[]): string =>
    `The rows of ${code(table.name)} for ${values(subject)}`;
  for (const names of [union(from, to), ...to.map((name) => [...from, name])]) {
    for (const group of rowsSharing(part, names).filter((it) => it.length > 1)) {
      const rows = distinctRows(group.map((row) => table.rows[row] ?? []));
      if (rows.length < 2) continue;
      const fact = factAt(part, group[0] ?? 0);
      const subject = tupleOf(fact, from);
      const shown = showRepeat(
        caption(subject),
        tableGrid(table, rows),
        marked,
        fact,
        intersect(to, names),
      );
      return {
        subject,
        rows: rows.length,
        isIndirect: shown.isIndirect,
        evidence: [shown.evidence],
      };
    }
  }

  const { dependencies } = model.facts.goal;
  const rival = acceptRival(db, model, {
    parts: [part],
    agreeOn: union(from, to),
    follows: (names) => closure(names, dependencies).attributes,
    differs: (same) => !isSubset(part.attributes, same),
    inspect: (fact) =>
      db.query(
        `select * from ${table.sql} where ${new Writer(db).where(part, fact, union(from, to))}`,
      ),
  });
  if (!rival || rival.seen.rows.length < 2) return undefined;
  const subject = tupleOf(rival.base, from);
  const shown = showRepeat(`${caption(subject)} after that`, rival.seen, marked, rival.base, to);
  return {
    subject,
    rows: 0,
    isIndirect: shown.isIndirect,
    evidence: [{ kind: "sql", caption: "Postgres accepts this", sql: rival.sql }, shown.evidence],
  };
}

/** Marks the columns that repeat. If none does, it adds the attributes that their references give. */
function showRepeat(
  caption: string,
  { columns, rows }: Grid,
  marked: string[],
  fact: Fact,
  attributes: readonly string[],
): { evidence: Evidence; isIndirect: boolean } {
  const repeats = (name: string): boolean =>
    new Set(rows.map((row) => row[columns.indexOf(name)])).size === 1;
  const added = marked.some(repeats) ? [] : attributes;
  const headings = added.map((name) => `${name} (referenced)`);
  const grid = {
    columns: [...columns, ...headings],
    rows: rows.map((row) => [...row, ...tupleOf(fact, added)]),
  };
  const isIndirect = added.length > 0;
  return {
    isIndirect,
    evidence: showRows(caption, "repeated", grid, isIndirect ? headings : marked),
  };
}

/** A row of the part, beside the row of another table that states the same value for the same thing. */
export function showCopy(
  { parts, facts }: Model,
  part: Part,
  name: string,
): { original: FilledTable; evidence: Evidence } | undefined {
  const holders = parts.filter((it) => it.table !== part.table && it.attributes.includes(name));
  const { codes } = statedIn(part, name).holding.attribute;
  for (const other of holders) {
    const pair = [part, other].map((it) => ({ part: it, ...locateRows(it, it.attributes, facts) }));
    const rowsOf = pair.map(({ ofRow }) => new Map([...ofRow].map((group, row) => [group, row])));
    const rowsFor = (fact: number): (number | undefined)[] =>
      pair.map(({ groups }, side) => rowsOf[side]?.get(groups.ofFact[fact] ?? 0));
    const fact = codes.findIndex((it, at) => it > NULL && !rowsFor(at).includes(undefined));
    if (fact < 0) continue;
    const rows = pair.map(({ part: side }, at) => {
      const [stated, key] = [factAt(side, rowsFor(fact)[at] ?? 0), side.keys[0] ?? []];
      const column = `${side.table.name}.${columnsFor(side, [name]).join(", ")}`;
      return [
        column,
        key.map((it) => `${it} = ${stated.get(it)}`).join(", "),
        stated.get(name) ?? null,
      ];
    });
    const grid = { columns: ["column", "row", "value"], rows };
    return {
      original: other.table,
      evidence: showRows("One fact, stored twice", "repeated", grid, ["value"]),
    };
  }
  return undefined;
}
