import type { Grid } from "../database/connection.ts";
import { type Dependency, formatDependency } from "../theory/dependency.ts";
import { refute, refuteMultivalued } from "../theory/refute.ts";
import type { Goal } from "./exercise.ts";

/** A rule that an exercise's own facts break, with the rows that show it. */
export interface Breach extends Grid {
  message: string;
}

/** Every rule of the goal that the facts do not obey. They may be given for each rule, and for none. */
export function findBreaches(goal: Goal, facts: Grid | ((rule?: Dependency) => Grid)): Breach[] {
  const about = typeof facts === "function" ? facts : () => facts;
  return [
    ...[...goal.dependencies, ...goal.mayLose].map((rule) => functional(rule, about(rule))),
    ...goal.multivalued.map((rule) => multivalued(rule, about(rule))),
    ...goal.references.map((rule) => reference(rule, about())),
  ]
    .filter((breach) => breach !== undefined)
    .filter((breach, at, all) => all.findIndex((it) => it.message === breach.message) === at)
    .map((it) => ({
      ...it,
      message: `${it.message}. Mend the data, or the rule in exercise.yaml.`,
    }));
}

function functional(rule: Dependency, { columns, rows }: Grid): Breach | undefined {
  const pair = refute(columns, rows, rule);
  if (!pair) return undefined;
  return {
    message: `these two rows break the rule "${formatDependency(rule)}": they agree on its left side and differ on its right`,
    columns,
    rows: pair.map((index) => rows[index] ?? []),
  };
}

function multivalued(rule: Dependency, { columns, rows }: Grid): Breach | undefined {
  const found = refuteMultivalued(columns, rows, rule);
  if (!found) return undefined;
  const missing = found.missing.map((cell) => cell ?? "NULL").join(", ");
  return {
    message: `these two rows break the rule "${formatDependency(rule, "->>")}": it calls for the row (${missing}) too`,
    columns,
    rows: found.rows.map((index) => rows[index] ?? []),
  };
}

function reference(rule: Dependency, { columns, rows }: Grid): Breach | undefined {
  const pick = (row: Grid["rows"][number], names: readonly string[]): typeof row =>
    names.map((name) => row[columns.indexOf(name)] ?? null);
  const present = new Set(rows.map((row) => JSON.stringify(pick(row, rule.to))));
  const orphan = rows.find((row) => {
    const values = pick(row, rule.from);
    return !values.includes(null) && !present.has(JSON.stringify(values));
  });
  if (!orphan) return undefined;
  const wanted = `${rule.to.join(", ")} = ${pick(orphan, rule.from).join(", ")}`;
  return {
    message: `this row breaks the reference "${formatDependency(rule)}": no row has ${wanted}`,
    columns,
    rows: [orphan],
  };
}
