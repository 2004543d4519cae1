import type { Dependency } from "../theory/dependency.ts";
import type { NormalForm } from "../theory/normal-form.ts";
import type { Probe } from "./probe.ts";
import type { Rubric } from "./rule-ids.ts";

/** What a design must hold: the facts, and the rules that they obey. */
export interface Goal {
  target: NormalForm;
  /** A query over the setup, or one for each subject. Their columns are the attributes. */
  facts: string | string[];
  dependencies: Dependency[];
  multivalued: Dependency[];
  mayLose: Dependency[];
  derived: string[];
  /** Attributes that hold another's values in a role, as in `mentor_no -> employee_no`. */
  references: Dependency[];
  /** Ids with no outside meaning, which an answer may replace. */
  surrogates?: string[];
  /** Whether identical facts are separate events, or count once, which is the default. */
  repeats?: "keep" | "merge";
  /** With `optional`, the checker loads the facts into tables that have no rows. */
  rows?: "optional" | "required";
}

export function factQueries({ facts }: Pick<Goal, "facts">): string[] {
  return [facts].flat();
}

/** An exercise as plain data, fit for a page or a worker. */
export interface Exercise {
  id: string;
  title: string;
  /** Markdown. */
  task: string;
  hints: string[];
  setup: string;
  starter: string;
  solution: string;
  /** Absent when the exercise is judged by probes alone. */
  design?: Goal;
  /** The setup only supplies the facts, and the answer starts on an empty database. */
  brief: boolean;
  probes: Probe[];
  severity?: Rubric;
}

/** The SQL that runs before each answer. */
export function startingSql(exercise: Pick<Exercise, "brief" | "setup">): string {
  return exercise.brief ? "" : exercise.setup;
}

/** An exercise cannot be used. The message names the file and the fix. */
export class ExerciseError extends Error {}
