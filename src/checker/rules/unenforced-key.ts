import type { Cell, Connection } from "../../core/database/connection.ts";
import { isProperSubset, isSubset, minus, sameSet } from "../../core/theory/sets.ts";
import { type Change, insertBadRow, showAccepted } from "../evidence/copy-row.ts";
import { showRows, tableGrid } from "../evidence/rows.ts";
import { isLookup } from "../model/differences.ts";
import type { Explanation, Fault } from "../fault.ts";
import { type Model, isReferenced } from "../model/model.ts";
import { type Part, columnsFor, declaredKeys, meaningOf } from "../model/parts.ts";
import { rowsSharing } from "../model/stated.ts";
import { wordsFilling } from "../targets.ts";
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
          prove: (db, answer) => explain(db, part, key, answer),
        },
      ];
    }),
  );
}

export function isEnforced(part: Part, key: string[]): boolean {
  // A key that is reached through a one-to-one extension is enforced there.
  const isKeptElsewhere = part.references.some(
    ({ step, standsFor }) => step.backwards && sameSet(standsFor, key),
  );
  return isKeptElsewhere || declaredKeys(part).some((declared) => isSubset(declared, key));
}

function undeclaredKeys(model: Model, part: Part): string[][] {
  const { dependencies } = model.facts.goal;
  // Events that are kept as rows have no natural key.
  if (model.compared.some((it) => it.part === part && it.events && !it.events.counter)) return [];
  const listed = part.keys.filter((key) => dependencies.some(({ from }) => sameSet(from, key)));
  if (listed.length > 0) return listed.filter((key) => !isEnforced(part, key));
  if (isReferenced(model, part.table) || isLookup(part, model.facts)) return [];
  const hasOne = part.keys.some((key) => isEnforced(part, key) || hasPositions(part, key));
  return hasOne ? [] : part.keys.slice(0, 1);
}

/** A list keyed by its parent and a position. A column that numbers the whole table is an id. */
function hasPositions(part: Part, key: string[]): boolean {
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
  return isKeyed && duplicates(part, key).length === 0;
}

function duplicates(part: Part, key: string[]): Cell[][] {
  const [largest = []] = rowsSharing(part, key);
  return largest.length > 1 ? largest.map((row) => part.table.rows[row] ?? []) : [];
}

function explain(db: Connection, part: Part, key: string[], answer: string): Explanation {
  const { table } = part;
  const keep = columnsFor(part, key);
  const [detail] = minus(columnsFor(part, minus(part.attributes, key)), keep);
  const changes = new Map<string, Change>(detail ? [[detail, { wants: "other" }]] : []);
  const repeated = duplicates(part, key);
  const accepted = insertBadRow(db, { table, keep, changes });
  const [name, columns] = [code(table.name), together(keep)];
  const words = wordsFilling(answer, table);
  const needsDistinct =
    words.includes("select") && !words.includes("distinct") && !words.includes("group");
  const removal = needsDistinct
    ? " and fill the table with `select distinct`"
    : " and remove the duplicates";
  const captions = { sql: "Postgres accepts this", rows: `Two rows for one ${columns}` };
  return {
    headline:
      accepted || repeated.length > 0
        ? `${name} accepts the same ${columns} twice.`
        : `${name} does not declare ${columns} unique.`,
    explanation: `In the task, ${columns} identifies one row, but no primary key or unique constraint says so.`,
    nextStep: `Declare ${columns} unique${repeated.length > 0 ? `,${removal}` : ""}.`,
    suggestion: `alter table ${table.sql} add unique (${sqlColumns(table, keep)});`,
    evidence: [
      ...(repeated.length > 0
        ? [showRows("Duplicates that are there now", "repeated", tableGrid(table, repeated), keep)]
        : []),
      ...showAccepted(accepted, captions, detail ? [detail] : keep),
    ],
  };
}
