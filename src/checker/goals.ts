import type { Goal } from "../core/exercises/exercise.ts";
import { ADVICE_RULES, type Rubric, severityOf } from "../core/exercises/rule-ids.ts";
import { NORMAL_FORMS, type NormalForm } from "../core/theory/normal-form.ts";
import type { AdviceRule, BlockingRule, GoalStatus, RuleId } from "./finding.ts";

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

/** Each normal form needs all of those before it. */
const LADDER: RuleId[] = GOALS.filter(([label]) => label.endsWith("NF)")).map(([, , rule]) => rule);

/** The goals that a rubric adds, when it makes advice an error. */
const RAISED_GOALS: Record<AdviceRule, string> = {
  "open-transaction": "No transaction is left open",
  "own-rows": "The tables hold only the rows of the task",
  "needless-split": "No two tables have the same key",
  "needless-table": "Every table is needed",
  "unique-as-primary-key": "Each key is declared as a primary key",
  "strict-key": "No key is stricter than the rules",
  "lookup-without-unique": "No lookup table can list a value twice",
  "misleading-name": "No column has a misleading name",
  "nullable-column": "Required columns are NOT NULL",
  "poor-type": "Every column has a suitable type",
  "mixed-naming": "Names follow one style",
  "unindexed-foreign-key": "Every foreign key has an index",
};

/** Which rules an answer breaks, and which could not be applied. */
export interface Outcome {
  broken: RuleId[];
  undecided: RuleId[];
}

/** The checklist. With no outcome, nothing is known. A rule that the rubric makes advice is no goal. */
export function designGoals({ target }: Goal, rubric?: Rubric, outcome?: Outcome): GoalStatus[] {
  const stateOf = (rule: RuleId): GoalStatus["state"] => {
    const needed = LADDER.includes(rule) ? LADDER.slice(0, LADDER.indexOf(rule) + 1) : [rule];
    if (needed.some((it) => outcome?.broken.includes(it))) return "unmet";
    return !outcome || needed.some((it) => outcome.undecided.includes(it)) ? "unknown" : "met";
  };
  const set = GOALS.filter(
    ([, from]) => NORMAL_FORMS.indexOf(from) <= NORMAL_FORMS.indexOf(target),
  );
  return [
    ...set.map(([label, , rule]) => ({ label, rule })),
    ...ADVICE_RULES.map((rule) => ({ label: RAISED_GOALS[rule], rule })),
  ]
    .filter(({ rule }) => severityOf(rule, rubric) === "error")
    .map(({ label, rule }) => ({ label, state: stateOf(rule) }));
}
