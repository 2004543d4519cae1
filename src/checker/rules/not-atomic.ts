import type { Cell } from "../../core/database/connection.ts";
import { numberedColumns } from "../atomicity/numbered-columns.ts";
import { type Packing, packedCells } from "../atomicity/packed-cells.ts";
import { showRows, tableGrid } from "../evidence/rows.ts";
import type { Explanation, Fault } from "../fault.ts";
import type { Model } from "../model/model.ts";
import { code, names } from "../../core/prose/words.ts";
import { cellOf } from "../tables.ts";

export function findPackings(model: Model): Packing[] {
  return [...packedCells(model), ...numberedColumns(model)];
}

export function notAtomic(packings: Packing[]): Fault[] {
  return packings.map((packing) => ({
    rule: "not-atomic",
    tables: [packing.table],
    prove: () => explain(packing),
  }));
}

function explain({ form, table, columns, attributes }: Packing): Explanation {
  const size = (row: Cell[]): number => columns.map((it) => cellOf(table, row, it)).join("").length;
  const fullest = table.rows.toSorted((a, b) => size(b) - size(a)).slice(0, 3);
  const evidence = [
    showRows(`Rows of ${code(table.name)}`, "conflict", tableGrid(table, fullest), columns),
  ];
  const what = attributes.length > 0 ? `values of ${names(attributes)}` : "references";
  if (form === "columns") {
    return {
      headline: `${code(table.name)} spreads a list over several columns.`,
      explanation: `${names(columns)} hold the ${what} side by side. A search must try every column, and one value more needs a new column.`,
      nextStep:
        "Give the list a table of its own, with one row for each item, and drop these columns.",
      evidence,
    };
  }
  return {
    headline: `${code(`${table.name}.${columns.join()}`)} packs several values into one cell.`,
    explanation: `It holds ${what}. Postgres sees the cell as one value, so no key, foreign key or plain comparison can reach those inside it.`,
    nextStep:
      "Give each kind of value its own column, and each item of a list its own row. Then drop this column.",
    evidence,
  };
}
