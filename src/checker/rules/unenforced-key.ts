import type { Cell, Connection } from "../../core/database/connection.ts";
import { isProperSubset, isSubset, minus, sameSet } from "../../core/theory/sets.ts";
import { type Change, insertBadRow, showAccepted } from "../evidence/copy-row.ts";
import { groupsOf, showRows, tableGrid } from "../evidence/rows.ts";
import { isLookup } from "../differences.ts";
import { tupleOf } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import { type Model, isReferenced } from "../model.ts";
import { type Part, columnsFor, declaredKeys, factsIn, meaningOf } from "../parts.ts";
import { code, together } from "../../core/prose/words.ts";
import { columnNamed, rowKey, sqlColumns, uniqueKeys, valuesOf } from "../tables.ts";

export function unenforcedKey(model: Model): Fault[] {
  const told = new Set<string>();
  return model.parts.flatMap((part) =>
    undeclaredKeys(model, part).flatMap((key): Fault[] => {
      const columns = rowKey([part.table.name, ...columnsFor(part, key)]);
      if (told.has(columns)) return [];
      told.add(columns);
      return [
        {
          rule: "unenforced-key",
          tables: [part.table],
          explain: (db) => explain(db, model, part, key),
        },
      ];
    }),
  );
}

export function isEnforced(part: Part, key: string[]): boolean {
  // A key that is reached through a one-to-one extension is enforced there.
  const isKeptElsewhere = part.references.some(
    ({ step, carries }) => step.backwards && sameSet(carries, key),
  );
  return isKeptElsewhere || declaredKeys(part).some((declared) => isSubset(declared, key));
}

function undeclaredKeys(model: Model, part: Part): string[][] {
  const { dependencies } = model.facts.goal;
  const listed = part.keys.filter((key) => dependencies.some(({ from }) => sameSet(from, key)));
  if (listed.length > 0) return listed.filter((key) => !isEnforced(part, key));
  if (isReferenced(model, part.table) || isLookup(part, model.facts)) return [];
  const hasOne = part.keys.some((key) => isEnforced(part, key) || hasPositions(model, part, key));
  return hasOne ? [] : part.keys.slice(0, 1);
}

/** A list keyed by its parent and a position. A column that numbers the whole table is an id. */
function hasPositions(model: Model, part: Part, key: string[]): boolean {
  const { table } = part;
  const isKeyed = uniqueKeys(table).some((columns) => {
    const { attributes, rest } = meaningOf(part, columns);
    const [position, ...more] = rest;
    return (
      position !== undefined &&
      more.length === 0 &&
      attributes.length > 0 &&
      isProperSubset(attributes, key) &&
      columnNamed(table, position).filledBy !== "sequence" &&
      valuesOf(table, position).length < table.rows.length
    );
  });
  return isKeyed && duplicates(model, part, key).length === 0;
}

function duplicates(model: Model, part: Part, key: string[]): Cell[][] {
  const stated = factsIn(part, model.facts).map((fact, at) => ({ fact, at }));
  const [largest = []] = groupsOf(stated, ({ fact }) => rowKey(tupleOf(fact, key)));
  return largest.length > 1 ? largest.map(({ at }) => part.table.rows[at] ?? []) : [];
}

function explain(db: Connection, model: Model, part: Part, key: string[]): Explanation {
  const { table } = part;
  const keep = columnsFor(part, key);
  const [detail] = minus(columnsFor(part, minus(part.attributes, key)), keep);
  const changes = new Map<string, Change>(detail ? [[detail, { wants: "other" }]] : []);
  const repeated = duplicates(model, part, key);
  const captions = { sql: "Postgres accepts this", rows: `Two rows for one ${together(keep)}` };
  return {
    headline: `${code(table.name)} accepts the same ${together(keep)} twice.`,
    explanation: `In real life ${together(keep)} identifies a row, but no constraint says so. A key on other columns, such as an id, lets the second row in.`,
    nextStep: `Declare ${together(keep)} unique.${repeated.length > 0 ? " Duplicates have got in already, so fill the table with `select distinct`." : ""}`,
    suggestion: `alter table ${table.sql} add unique (${sqlColumns(table, keep)});`,
    evidence: [
      ...(repeated.length > 0
        ? [showRows("Duplicates that are there now", "repeated", tableGrid(table, repeated), keep)]
        : []),
      ...showAccepted(
        insertBadRow(db, { table, keep, changes }),
        captions,
        detail ? [detail] : keep,
      ),
    ],
  };
}
