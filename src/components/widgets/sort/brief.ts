import type { Facts } from "../../../checker/facts.ts";
import { type Goal, factQueries } from "../../../core/exercises/exercise.ts";
import type { Sample } from "../sample.ts";

/** What a sort is judged against, and what its SQL is written from. */
export interface Brief extends Sample, Pick<Goal, "target" | "mayLose" | "derived" | "references"> {
  facts: string;
  /** For each column, its name as SQL writes it, and its type. */
  definitions: { sql: string; type: string }[];
}

export function briefOf({ goal, attributes }: Facts, sample: Sample): Brief {
  return {
    ...goal,
    ...sample,
    facts: factQueries(goal).join(),
    definitions: attributes.map(({ sql, type }) => ({ sql, type })),
  };
}
