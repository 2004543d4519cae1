import { closure } from "../../core/theory/closure.ts";
import { attributeNamed } from "../facts.ts";
import { typeFit } from "../matching/affinity.ts";
import { type Field, fieldOf } from "../matching/fields.ts";
import { type Model, isExplained } from "./model.ts";

/** The columns that the reading does not account for, less those that fill themselves. */
export function unplacedFields(model: Model): Field[] {
  return model.tables.flatMap((table) =>
    table.columns
      .filter(({ name }) => !table.foreignKeys.some((key) => key.columns.includes(name)))
      .filter(({ name, filledBy }) => filledBy !== "sequence" && !isExplained(model, table, name))
      .map((column) => fieldOf(column, table)),
  );
}

/** Whether an attribute is gone that no stored one determines, or that determines others. */
export function lacksIdentity({ missing, stored, facts }: Model): boolean {
  const { dependencies } = facts.goal;
  const determined = closure(stored, dependencies).attributes;
  return missing.some(
    (name) => !determined.includes(name) || dependencies.some(({ from }) => from.includes(name)),
  );
}

/** Columns of empty tables that may be meant for the missing attributes. Only rows could tell. */
export function undecidedFields(model: Model): Field[] {
  const isBlank = model.tables.every(({ rows }) => rows.length === 0);
  if (!isBlank && !lacksIdentity(model)) return [];
  const wanted = model.lossy && isBlank ? model.facts.names : model.missing;
  return unplacedFields(model).filter(
    (field) =>
      field.table.rows.length === 0 &&
      wanted.some((name) => typeFit(field, attributeNamed(model.facts, name), model.facts) >= 0.4),
  );
}
