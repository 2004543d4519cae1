import { code } from "../../core/prose/words.ts";
import { union } from "../../core/theory/sets.ts";
import { showRows, tableGrid } from "../evidence/rows.ts";
import type { Explanation, Fault } from "../fault.ts";
import { type Misnamed, misnamedColumns } from "../model/misnamed.ts";
import type { Model } from "../model/model.ts";

/** Two columns that have two attributes' exact names, and each other's values. */
export function swappedColumns(model: Model): Fault[] {
  const misnamed = misnamedColumns(model).filter((it) => !it.isPinned && it.table.rows.length > 0);
  return misnamed.flatMap((a, at) =>
    misnamed
      .slice(at + 1)
      .filter((b) => a.holds.includes(b.namedFor) && b.holds.includes(a.namedFor))
      .map((b): Fault => ({
        rule: "lost-data",
        tables: union([a.table, b.table]),
        prove: () => explain(a, b),
      })),
  );
}

function explain(a: Misnamed, b: Misnamed): Explanation {
  const [first, second] = [a, b].map(({ table, column }) => code(`${table.name}.${column.name}`));
  return {
    headline: `${first} and ${second} hold each other's values.`,
    explanation: `${first} holds the values of ${code(b.namedFor)}, and ${second} holds the values of ${code(a.namedFor)}.`,
    nextStep:
      a.table === b.table
        ? `Where you fill ${code(a.table.name)}, give the values in the same order as the columns.`
        : "Fill each of the two columns from the column that has its name, or swap their names.",
    evidence: union([a.table, b.table]).map((table) =>
      showRows(
        `Rows of ${code(table.name)}`,
        "conflict",
        tableGrid(table, table.rows),
        [a, b].filter((it) => it.table === table).map(({ column }) => column.name),
      ),
    ),
  };
}
