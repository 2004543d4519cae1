import { strToU8, zipSync } from "fflate";
import { makeExercise } from "../migrate/exercise.ts";
import { csvFiles, mermaid, prisma } from "../migrate/exports.ts";
import { type Migration, planMigration } from "../migrate/plan.ts";
import { migrationSql, splitSql } from "../migrate/script.ts";
import type { Exercise } from "../../../core/exercises/exercise.ts";
import type { Dependency } from "../../../core/theory/dependency.ts";
import { type Source, tableOf } from "./source.ts";

/** A table, the confirmed rules, and the design to move it to. */
export interface Move {
  source: Source;
  dependencies: readonly Dependency[];
  design: string[][];
}

export interface Plan {
  /** The script without the rows. */
  sql: string;
  columns: string[];
  notes: string[];
}

const FORMATS = {
  sql: migrationSql,
  csv: (it: Migration) =>
    zipSync(Object.fromEntries(csvFiles(it).map(({ name, text }) => [name, strToU8(text)]))),
  prisma,
  mermaid,
  json: (it: Migration) => JSON.stringify(it),
};

export type Format = keyof typeof FORMATS;

let last: { key: string; migration: Migration } | undefined;

async function migrationOf({ source, dependencies, design }: Move): Promise<Migration> {
  const key = JSON.stringify([source.id, dependencies, design]);
  if (last?.key !== key) {
    last = { key, migration: planMigration(await tableOf(source), dependencies, design) };
  }
  return last.migration;
}

export async function plan(move: Move): Promise<Plan> {
  const migration = await migrationOf(move);
  return { sql: splitSql(migration), columns: migration.sheet.columns, notes: migration.notes };
}

export async function write({ move, format }: { move: Move; format: Format }): Promise<Blob> {
  return new Blob([FORMATS[format](await migrationOf(move))]);
}

export async function exercise({ move, title }: { move: Move; title: string }): Promise<Exercise> {
  return makeExercise(await migrationOf(move), title);
}
