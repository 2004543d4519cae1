import type { Verdict } from "../../checker/finding.ts";
import { verdictOnInterruption } from "../../worker/interrupted.ts";
import type { Breach } from "../../core/exercises/breaches.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { engine } from "../worker-client/engine.ts";

/** What `nflab verify` would find. With a breach, nothing is graded. */
export interface Verification {
  breaches: Breach[];
  starter?: Verdict;
  /** Absent too when there is no solution. */
  solution?: Verdict;
}

export async function prove(exercise: Exercise): Promise<Verification> {
  const { breaches } = await engine.call("audit", { exercise });
  if (breaches.length > 0) return { breaches };
  const grade = (sql: string): Promise<Verdict> =>
    engine.call("grade", { exercise, sql }).catch((error) => verdictOnInterruption(error, sql));
  return {
    breaches,
    starter: await grade(exercise.starter),
    solution: exercise.solution ? await grade(exercise.solution) : undefined,
  };
}

/** The worker names an exercise's files, where the form has fields. */
export function inFormWords(message: string): string {
  return message
    .replace(/ in exercise\.yaml/g, "")
    .replace(/^exercise\.yaml(:\d+)?: /gm, "")
    .replace(
      /^setup\.sql(?::(\d+))?: /gm,
      (_, line) => `The table's SQL${line ? `, line ${line}` : ""}: `,
    );
}
