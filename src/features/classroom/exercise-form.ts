import { stringify } from "yaml";
import { z } from "zod";
import { quoteName } from "../../core/database/quote.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { parseYaml } from "../../core/exercises/schema.ts";
import { columnName, cutName, plainName } from "../../core/spreadsheets/names.ts";
import { InputError } from "./input.ts";
import { openOwn, ownId } from "./own-exercise.ts";
import { pastedTable, tableSql } from "./pasted-table.ts";

const text = z.string().default("");

/** An exercise as an instructor types it. */
export const exerciseForm = z.object({
  title: text,
  task: text,
  tableName: text,
  /** Pasted cells, or SQL. */
  table: text,
  /** A line for each, as are the hints. */
  rules: text,
  hints: text,
  /** Empty when probes alone judge an answer. */
  target: z.string().default("3NF"),
  starter: text,
  solution: text,
  /** Further keys of exercise.yaml, which override the fields above. */
  more: text,
});

export type ExerciseForm = z.infer<typeof exerciseForm>;

const STARTS_AS_SQL = /^\s*(--|\/\*|begin\s*;|(create|drop|set)\s+\w+\s)/i;
const ARROW = /(->>|->)/;

export function exerciseOf(form: ExerciseForm): Exercise {
  const title = form.title.trim();
  const isSql = STARTS_AS_SQL.test(form.table);
  const name = isSql ? form.tableName.trim() : plainName(form.tableName);
  if (!title) throw new InputError("Give the exercise a title.");
  if (!name && (form.target || !isSql)) throw new InputError("Give the table a name.");
  const setup = isSql ? form.table : tableSql(name, pastedTable(form.table));
  const nameOf = (written: string): string => (isSql ? written : cutName(columnName(written)));
  const rules = lines(form.rules).map((line) => ruleOf(line, nameOf));
  const design = form.target && {
    target: form.target,
    facts: `select * from ${isSql ? name : quoteName(name)}`,
    dependencies: rules.filter((rule) => !rule.includes("->>")),
    multivalued: rules.filter((rule) => rule.includes("->>")),
  };
  const more = parseYaml(z.record(z.string(), z.unknown()).nullish(), form.more, "More settings");
  return openOwn({
    id: ownId(title, setup),
    files: {
      "exercise.yaml": stringify({ title, ...(design || {}), hints: lines(form.hints), ...more }),
      "setup.sql": setup,
      "solution.sql": form.solution.trim() && form.solution,
      "starter.sql": form.starter,
      "task.md": form.task,
    },
  });
}

/** What was assumed in reading the pasted rows. */
export function tableNotes({ table }: ExerciseForm): string[] {
  return STARTS_AS_SQL.test(table) ? [] : pastedTable(table).notes;
}

function lines(field: string): string[] {
  return field.split("\n").flatMap((line) => line.replace(/^\s*- /, "").trim() || []);
}

function ruleOf(line: string, nameOf: (written: string) => string): string {
  const [from = "", arrow, to = "", ...rest] = line
    .replace(/↠|→→/, "->>")
    .replace("→", "->")
    .split(ARROW);
  const sides = [from, to].map((side) => side.split(",").map((it) => nameOf(it.trim())));
  if (rest.length > 0 || !sides.flat().every(Boolean)) {
    throw new InputError(`"${line}" is not a rule. Write it as "a, b -> c, d".`);
  }
  return sides.map((side) => side.join(", ")).join(` ${arrow} `);
}
