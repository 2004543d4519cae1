import { stringify } from "yaml";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { parseDefinition } from "../../core/exercises/schema.ts";
import { hash } from "../../core/random/dice.ts";
import { type Dependency, formatDependency } from "../../core/theory/dependency.ts";
import { type Assignment, OWN_PREFIX, type OwnExercise, idOf } from "./links.ts";

export function isOwn({ id }: Exercise): boolean {
  return id.startsWith(OWN_PREFIX);
}

/** Reads an own exercise as a folder is read. It runs nothing. */
export function openOwn(own: OwnExercise): Exercise {
  const { files } = own;
  return {
    id: idOf(own),
    ...parseDefinition(files["exercise.yaml"], "exercise.yaml"),
    setup: files["setup.sql"],
    solution: files["solution.sql"],
    starter: files["starter.sql"],
    task: files["task.md"],
  };
}

/** Any exercise as the files of a folder. One that is already an own exercise keeps its id. */
export function toOwn(exercise: Exercise): OwnExercise {
  const { id, title, setup, solution, starter, task } = exercise;
  return {
    id: isOwn(exercise) ? id.slice(OWN_PREFIX.length) : ownId(title, setup),
    files: {
      "exercise.yaml": definitionOf(exercise),
      "setup.sql": setup,
      "solution.sql": solution,
      "starter.sql": starter,
      "task.md": task,
    },
  };
}

/** The exercise without what an assignment keeps back. */
export function withheld(
  exercise: Exercise,
  { hints, solutions }: Pick<Assignment, "hints" | "solutions">,
): Exercise {
  return {
    ...exercise,
    hints: hints ? exercise.hints : [],
    solution: solutions ? exercise.solution : "",
  };
}

/** It ignores the task, the rules and the hints, so that correcting those keeps learners' drafts. */
export function ownId(title: string, setup: string): string {
  // A page served over plain HTTP has no crypto.subtle.
  const digest = hash(`${title}\n${setup}`).toString(36);
  const words = title.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().slice(0, 40);
  return [...(words.match(/[a-z0-9]+/g) ?? ["exercise"]), digest].join("-");
}

function definitionOf({ title, design, brief, probes, severity, hints }: Exercise): string {
  const rules = (list: Dependency[] = [], arrow?: string): string[] =>
    list.map((rule) => formatDependency(rule, arrow));
  const fields = {
    title,
    target: design?.target,
    facts: design?.facts,
    dependencies: rules(design?.dependencies),
    multivalued: rules(design?.multivalued, "->>"),
    mayLose: rules(design?.mayLose),
    derived: design?.derived,
    references: rules(design?.references),
    surrogates: design?.surrogates,
    repeats: design?.repeats,
    rows: design?.rows,
    severity,
    brief: brief || undefined,
    probes,
    hints,
  };
  const given = Object.entries(fields).filter(([, it]) => !Array.isArray(it) || it.length > 0);
  return stringify(Object.fromEntries(given), { lineWidth: 0, aliasDuplicateObjects: false });
}
