import { withDatabase } from "../../build/database.ts";
import { getExercise } from "../../build/exercises.ts";
import { prepare } from "../../checker/answer.ts";
import { type Facts, tupleOf } from "../../checker/facts.ts";
import { findBreaches } from "../../core/exercises/breaches.ts";
import { factQueries } from "../../core/exercises/exercise.ts";
import { functionalDependencies } from "../../core/theory/basis.ts";
import { determines } from "../../core/theory/closure.ts";
import { refuse } from "./props.ts";
import type { Sample } from "./sample.ts";

export interface Loaded {
  /** The tag, for messages about its other props. */
  where: string;
  facts: Facts;
  sample: Sample;
}

/** Reads a widget's exercise or example, at build time. */
export async function load(tag: string, id: unknown): Promise<Loaded> {
  if (typeof id !== "string" || !id) {
    refuse(`<${tag}>`, `give it exercise="<id>", the name of an exercise or an example.`);
  }
  const where = `<${tag} exercise="${id}">`;
  const exercise = await getExercise(id).catch((error: Error) => refuse(where, error.message));
  const facts = await withDatabase((db) => prepare(db, exercise)).catch((error: Error) =>
    refuse(where, error.message),
  );
  if (!facts) refuse(where, "give it an exercise.yaml with `target`, `facts` and `dependencies`.");
  if (factQueries(facts.goal).length > 1)
    refuse(where, "a widget shows one table, so give `facts` one query.");
  const sample = sampleOf(facts);
  const [breach] = findBreaches(facts.goal, sample);
  if (breach) refuse(where, `${breach.rows.map((row) => `(${row})`).join(" ")}: ${breach.message}`);
  return { where, facts, sample };
}

export function sampleOf({ goal, names, rows }: Facts): Sample {
  const hidden = functionalDependencies(goal).filter(
    ({ from, to }) => !determines(from, to, goal.dependencies),
  );
  return {
    columns: names,
    rows: rows.map((fact) => tupleOf(fact, names)),
    dependencies: [...goal.dependencies, ...hidden],
    multivalued: goal.multivalued,
  };
}
