import type { Result } from "../core/database/connection.ts";
import type { TableView } from "../worker/report.ts";
import { type Exercise, factQueries, startingSql } from "../core/exercises/exercise.ts";
import { runAtBuild } from "./database.ts";

/** A table longer than this is generated, and a few of its rows say as much as all of them. */
const LONGEST_SHOWN_WHOLE = 30;
const ROWS_SAMPLED = 6;

/** The tables that an answer starts from. */
export async function startingTables(exercise: Exercise): Promise<TableView[]> {
  const { tables = [] } = await runAtBuild(startingSql(exercise));
  return tables.map(({ preview, ...table }) => ({
    ...table,
    preview:
      preview && preview.rowCount > LONGEST_SHOWN_WHOLE
        ? { ...preview, rows: preview.rows.slice(0, ROWS_SAMPLED) }
        : preview,
  }));
}

/** For an exercise that starts from a brief, the facts that the design must hold, by query. */
export async function sampleRecords(exercise: Exercise): Promise<Result[]> {
  if (!exercise.brief || !exercise.design) return [];
  const sql = factQueries(exercise.design).join("\n;\n");
  const { results, failure } = await runAtBuild(exercise.setup, sql);
  if (failure) throw new Error(`${exercise.id}/exercise.yaml: facts: ${failure.message}`);
  return results;
}

/** The SQL that makes an exercise's database for a lesson to show, before or after its solution. */
export function lessonSetup(exercise: Exercise, solved = false): string {
  return solved ? `${startingSql(exercise)}\n;\n${exercise.solution}` : exercise.setup;
}
