import type { Cell, Grid } from "../../../core/database/connection.ts";
import {
  NORMAL_FORMS,
  type NormalFormReport,
  normalForm,
} from "../../../core/theory/normal-form.ts";
import { isSubset } from "../../../core/theory/sets.ts";
import { selectDistinct } from "../sample.ts";
import type { Brief } from "./brief.ts";

/** One table of a sort, with the rows that it would hold. */
export interface SortedTable extends Grid, NormalFormReport {
  name: string;
  /** It is empty if every candidate key holds a NULL. */
  primaryKey: string[];
  /** Whether rows with a NULL in the primary key were left out. */
  skipsNulls: boolean;
  meetsTarget: boolean;
}

export function tableName(index: number): string {
  return `table_${index + 1}`;
}

/** The tables that have any columns. */
export function describeTables(brief: Brief, sort: string[][]): SortedTable[] {
  const { dependencies, multivalued, target } = brief;
  // 4NF is named only in a lesson that has come that far.
  const rules = multivalued.length > 0 || target === "4NF" ? brief : { dependencies };
  return sort.flatMap((columns, index) => {
    if (columns.length === 0) return [];
    const report = normalForm(columns, rules);
    const { rows } = selectDistinct(brief, columns);
    const filled = (row: Cell[]): string[] => columns.filter((_, at) => row[at] !== null);
    const isHeldElsewhere = (row: Cell[]): boolean =>
      sort.some((other, at) => at !== index && isSubset(filled(row), other));
    const primaryKey =
      report.keys.find((key) => rows.every((row) => isSubset(key, filled(row)))) ??
      report.keys.find((key) =>
        rows.every((row) => isSubset(key, filled(row)) || isHeldElsewhere(row)),
      ) ??
      [];
    const kept = rows.filter((row) => isSubset(primaryKey, filled(row)));
    return {
      ...report,
      name: tableName(index),
      columns,
      rows: kept,
      primaryKey,
      skipsNulls: kept.length < rows.length,
      meetsTarget: NORMAL_FORMS.indexOf(report.form) >= NORMAL_FORMS.indexOf(target),
    };
  });
}
