import type { Goal } from "../core/exercises/exercise.ts";
import { NORMAL_FORMS, type NormalForm } from "../core/theory/normal-form.ts";
import type { BlockingRule, GoalStatus } from "./finding.ts";
import type { Judgement } from "./judge.ts";

/** Each goal, the lowest target that sets it, and the rule that it answers to. */
const GOALS: [string, NormalForm, BlockingRule][] = [
  ["No column is left out", "1NF", "missing-attribute"],
  ["One value in each cell (1NF)", "1NF", "not-atomic"],
  ["Nothing depends on part of a key (2NF)", "2NF", "partial-dependency"],
  ["Nothing depends on a non-key (3NF)", "3NF", "transitive-dependency"],
  ["Every determinant is a key (BCNF)", "BCNF", "determinant-not-key"],
  ["Independent lists are apart (4NF)", "4NF", "multivalued-dependency"],
  ["The tables join back without false rows", "1NF", "lossy-join"],
  ["Every rule can still be enforced", "3NF", "lost-dependency"],
  ["Every row and value is kept", "1NF", "lost-data"],
  ["Every table has a primary key", "1NF", "missing-primary-key"],
  ["What identifies a row is unique", "1NF", "unenforced-key"],
  ["Foreign keys tie the tables", "1NF", "missing-foreign-key"],
];

/** The checklist. With no judgement, as when the script failed, nothing is known. */
export function designGoals({ target }: Goal, judgement?: Judgement): GoalStatus[] {
  const stateOf = (rule: BlockingRule): GoalStatus["state"] => {
    if (judgement?.faults.some((fault) => fault.rule === rule)) return "unmet";
    return !judgement || judgement.undecided.has(rule) ? "unknown" : "met";
  };
  return GOALS.filter(([, from]) => NORMAL_FORMS.indexOf(from) <= NORMAL_FORMS.indexOf(target)).map(
    ([label, , rule]) => ({ label, state: stateOf(rule) }),
  );
}
