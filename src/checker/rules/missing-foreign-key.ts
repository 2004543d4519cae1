import type { Connection } from "../../core/database/connection.ts";
import { sameSet } from "../../core/theory/sets.ts";
import { type Change, insertBadRow, showAccepted } from "../evidence/copy-row.ts";
import { showRows, tableGrid } from "../evidence/rows.ts";
import type { Explanation, Fault } from "../fault.ts";
import type { Link } from "../matching/links.ts";
import type { Model } from "../model/model.ts";
import { code, together } from "../../core/prose/words.ts";
import { sqlColumns, valuesOf } from "../tables.ts";
import { missingLinks } from "../model/foreign-keys.ts";

export function missingForeignKey(model: Model): Fault[] {
  return missingLinks(model).map((link): Fault => {
    const tables = [link.from, link.to];
    const read = link.from.foreignKeys.find(
      (it) => it.enforced && it.target === link.to.id && sameSet(it.columns, link.columns),
    );
    return read && !sameSet(read.targetColumns, link.targetColumns)
      ? { rule: "lost-data", tables, prove: () => explainMixUp(link, read.targetColumns) }
      : { rule: "missing-foreign-key", tables, prove: (db) => explain(db, model, link) };
  });
}

/** The foreign key is there, and was filled with the natural key in place of the id. */
function explainMixUp({ from, to, columns, targetColumns }: Link, read: string[]): Explanation {
  return {
    headline: `${code(`${from.name}.${columns.join(", ")}`)} references the wrong rows.`,
    explanation: `${together(columns)} was filled with values of ${together(targetColumns)}, but its foreign key reads them as ${together(read)} of ${code(to.name)}.`,
    nextStep: `When you fill ${code(from.name)}, join to ${code(to.name)} and take its ${together(read)}.`,
    evidence: [
      showRows(`The two ways to number ${code(to.name)}`, "conflict", tableGrid(to, to.rows), [
        ...read,
        ...targetColumns,
      ]),
    ],
  };
}

function explain(db: Connection, model: Model, link: Link): Explanation {
  const { from, to, columns, targetColumns } = link;
  const declared = from.foreignKeys.find((key) => sameSet(key.columns, columns));
  const aimedAt = model.tables.find((table) => table.id === declared?.target);
  const cause = !aimedAt
    ? "no foreign key says so"
    : aimedAt === to
      ? "its foreign key is not enforced"
      : `its foreign key references ${code(aimedAt.name)}`;

  const isPlain = (name: string): boolean =>
    !from.foreignKeys.some((it) => it.columns.includes(name));
  const at = Math.max(columns.findIndex(isPlain), 0);
  const orphan: Change = { wants: "new", avoid: valuesOf(to, targetColumns[at] ?? "") };
  const accepted = insertBadRow(db, {
    table: from,
    keep: [],
    changes: new Map([[columns[at] ?? "", orphan]]),
  });
  const captions = {
    sql: "Postgres accepts this row, which references nothing",
    rows: `A row that matches nothing in ${code(to.name)}`,
  };
  return {
    headline: `${together(columns)} in ${code(from.name)} ${aimedAt ? "needs another" : "has no"} foreign key.`,
    explanation: `It identifies a row of ${code(to.name)}, but ${cause}.${accepted ? " So it can hold a value that matches no row there." : ""}`,
    nextStep:
      aimedAt === to
        ? "Make Postgres enforce it: remove `not enforced`, and leave the table's triggers enabled."
        : `Make ${together(columns)} a foreign key that references ${code(to.name)}.`,
    suggestion:
      aimedAt && aimedAt !== to
        ? undefined
        : `alter table ${from.sql} add foreign key (${sqlColumns(from, columns)}) references ${to.sql} (${sqlColumns(to, targetColumns)});`,
    // A foreign key that is aimed elsewhere may refuse every orphan, for the wrong reason.
    evidence: accepted
      ? showAccepted(
          { ...accepted, rows: { ...accepted.rows, rows: accepted.rows.rows.slice(1) } },
          captions,
          columns,
        )
      : [
          showRows(
            `Values that belong to ${code(to.name)}`,
            "conflict",
            tableGrid(from, from.rows),
            columns,
          ),
        ].filter(({ rows }) => rows.length > 0),
  };
}
