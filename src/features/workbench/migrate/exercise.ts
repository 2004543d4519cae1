import { names, together } from "../../../core/prose/words.ts";
import { LIMITS } from "../../../core/database/limits.ts";
import type { Exercise } from "../../../core/exercises/exercise.ts";
import { formatDependency, mergeByDeterminant } from "../../../core/theory/dependency.ts";
import { NORMAL_FORMS, normalForm } from "../../../core/theory/normal-form.ts";
import { preservation } from "../../../core/theory/preservation.ts";
import { project } from "../../../core/theory/projection.ts";
import { ANALYSIS_LIMITS, AnalysisError } from "../limits.ts";
import { testSplit } from "../solve.ts";
import { safeName } from "../../../core/spreadsheets/names.ts";
import type { Migration } from "./plan.ts";
import { loadStatements, splitSql } from "./script.ts";

/** An exercise on the first rows, with the design as its solution. Throws `AnalysisError`. */
export function makeExercise(migration: Migration, title: string): Exercise {
  const { sheet } = migration;
  const dependencies = mergeByDeterminant(
    project(migration.dependencies, sheet.columns).dependencies,
  );
  const design = migration.tables.map(({ columns }) => columns);
  const { lossless, tables } = testSplit(sheet.columns, { dependencies }, design);
  if (!lossless) throw new AnalysisError("This design loses data, so it cannot be a solution.");
  const target = NORMAL_FORMS.find((form) => tables.some((it) => it.form === form)) ?? "BCNF";
  const start = normalForm(sheet.columns, { dependencies }).form;
  if (NORMAL_FORMS.indexOf(start) >= NORMAL_FORMS.indexOf(target)) {
    throw new AnalysisError(
      `By these rules the table is already in ${target}: there is nothing to split.`,
    );
  }

  const distinct = new Map(sheet.rows.map((row) => [JSON.stringify(row), row]));
  const rows = [...distinct.values()].slice(0, ANALYSIS_LIMITS.exerciseRows);
  const setup = `${loadStatements({ ...migration, sheet: { ...sheet, rows } }).join("\n\n")}\n`;
  if (new TextEncoder().encode(setup).length > LIMITS.scriptBytes) {
    throw new AnalysisError(
      "The cells are too long for an exercise. Leave out the longest column.",
    );
  }
  const { lost } = preservation(dependencies, design);
  const rules = dependencies.map(({ from, to }) => `- ${together(from)} determines ${names(to)}.`);
  const excused = lost.map((rule) => `You need not enforce \`${formatDependency(rule)}\`.`);
  return {
    id: safeName(title, "exercise").replaceAll("_", "-"),
    title,
    task: [
      `Split \`${sheet.name}\` into tables in ${target}, with their keys and foreign keys, and move the rows into them. These are the rules:`,
      rules.join("\n"),
      ...excused,
    ].join("\n\n"),
    hints: [
      "Look for a rule whose left side is not a key of the whole table.",
      "Give that left side a table of its own, and fill it with `insert ... select distinct`.",
      `One answer has these tables: ${design.map(together).join(", ")}.`,
    ],
    setup,
    starter: `select * from ${sheet.name};\n`,
    solution: `${splitSql(migration)}\n`,
    design: {
      target,
      facts: `select * from ${sheet.name}`,
      dependencies,
      multivalued: [],
      mayLose: lost,
      derived: [],
      references: [],
    },
    brief: false,
    probes: [],
  };
}
