import type { Connection } from "../core/database/connection.ts";
import { NORMAL_FORMS, type NormalForm } from "../core/theory/normal-form.ts";
import type { BlockingRule, Finding } from "./finding.ts";
import type { Model } from "./model.ts";
import type { FilledTable } from "./tables.ts";

export type Explanation = Omit<Finding, "rule" | "severity">;

/** A broken rule. Many readings may be judged, so evidence is fetched only for the one shown. */
export interface Fault {
  rule: BlockingRule;
  /** The tables that it is about. */
  tables: FilledTable[];
  explain(db: Connection): Explanation;
}

export function aimsFor({ facts }: Pick<Model, "facts">, form: NormalForm): boolean {
  return NORMAL_FORMS.indexOf(facts.goal.target) >= NORMAL_FORMS.indexOf(form);
}
