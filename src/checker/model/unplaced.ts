import { closure } from "../../core/theory/closure.ts";
import { intersect } from "../../core/theory/sets.ts";
import { attributeNamed } from "../facts.ts";
import { typeFit } from "../matching/affinity.ts";
import { type Field, fieldOf } from "../matching/fields.ts";
import { columnNamed, uniqueKeys } from "../tables.ts";
import { lostRules } from "./lost-rules.ts";
import { type Model, isExplained, partsIn } from "./model.ts";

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
  const { tables, facts, missing, lossy } = model;
  const isBlank = tables.every(({ rows }) => rows.length === 0);
  // An empty table may be an extra of the learner's, unless it holds facts or has a key like a junction's.
  const isMeant = ({ table, columns }: Field): boolean =>
    isBlank ||
    partsIn(model, table).length > 0 ||
    uniqueKeys(table).some((key) => key.length > 1 && key.includes(columns[0]?.name ?? ""));
  const hasRoom = (field: Field, names: string[]): boolean =>
    names.some((name) => typeFit(field, attributeNamed(facts, name), facts) >= 0.4);
  const isApart = lossy !== undefined || lostRules(model).length > 0;
  const open = unplacedFields(model)
    .filter(({ table, columns }) => table.rows.length === 0 && !columns[0]?.filledBy)
    .filter((field) =>
      isMeant(field)
        ? hasRoom(field, isApart ? facts.names : missing)
        : lacksIdentity(model) && hasRoom(field, missing),
    );
  return isApart ? [...open, ...unreadReferences(model)] : open;
}

/** Foreign keys that help to identify the rows of an empty table, and lead to nothing that was read. */
function unreadReferences(model: Model): Field[] {
  return model.tables
    .filter((table) => table.rows.length === 0 && partsIn(model, table).length > 0)
    .flatMap((table) =>
      intersect(
        table.foreignKeys.flatMap(({ columns }) => columns),
        uniqueKeys(table).flat(),
      )
        .filter((name) => !isExplained(model, table, name))
        .map((name) => fieldOf(columnNamed(table, name), table)),
    );
}
