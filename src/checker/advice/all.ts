import { type AdviceRule, severityOf } from "../../core/exercises/rule-ids.ts";
import type { Finding } from "../finding.ts";
import { type Model, isWhole } from "../model/model.ts";
import { misleadingName, mixedNaming, nullableColumn, poorType } from "./columns.ts";
import { lookupWithoutUnique, strictKey, unindexedForeignKey, uniqueAsPrimaryKey } from "./keys.ts";
import { needlessSplit, needlessTable, ownRows } from "./tables.ts";

const ADVISERS: [AdviceRule, (model: Model) => Finding[]][] = [
  ["misleading-name", misleadingName],
  ["own-rows", ownRows],
  ["needless-split", needlessSplit],
  ["needless-table", needlessTable],
  ["unique-as-primary-key", uniqueAsPrimaryKey],
  ["strict-key", strictKey],
  ["lookup-without-unique", lookupWithoutUnique],
  ["nullable-column", nullableColumn],
  ["poor-type", poorType],
  ["mixed-naming", mixedNaming],
  ["unindexed-foreign-key", unindexedForeignKey],
];

/**
 * Advice waits until the answer is `sound`, since before that it would bury the fault. What the
 * rubric makes an error waits only until the design holds the facts.
 */
export function adviceFor(
  { model }: { model: Model },
  isSound: boolean,
  faults: Finding[],
): Finding[] {
  const isRaised = (rule: AdviceRule): boolean => severityOf(rule, model.facts.rubric) === "error";
  const hasError = faults.some(({ rule }) => rule === "sql-error");
  const isDue = (rule: AdviceRule): boolean =>
    isSound ||
    (isWhole(model) && !hasError && isRaised(rule)) ||
    (rule === "misleading-name" && faults.every((it) => it.rule !== "lost-data"));
  return ADVISERS.flatMap(([rule, advise]) => (isDue(rule) ? advise(model) : []));
}
