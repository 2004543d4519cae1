import { primaryKey } from "../../core/database/catalog.ts";
import { determines } from "../../core/theory/closure.ts";
import { sameSet } from "../../core/theory/sets.ts";
import { isLookup } from "../model/differences.ts";
import type { Finding } from "../finding.ts";
import { type Model, partsIn } from "../model/model.ts";
import { columnsFor, declaredKeys } from "../model/parts.ts";
import { agree, code, names, together } from "../../core/prose/words.ts";
import { standInKey } from "../rules/missing-primary-key.ts";
import { isEnforced } from "../rules/unenforced-key.ts";
import { sqlColumns } from "../tables.ts";
import { advice, adviceOn } from "./advice.ts";

export function uniqueAsPrimaryKey({ tables }: Model): Finding[] {
  const found = tables.filter((table) => !primaryKey(table) && standInKey(table));
  return adviceOn("unique-as-primary-key", found, () => ({
    headline: `${names(found.map(({ name }) => name))} ${agree(found, "has", "have")} no primary key by that name.`,
    explanation:
      "NOT NULL UNIQUE does the same work, but readers and tools look for a primary key.",
    nextStep: "Declare it as `primary key`.",
    suggestion: found
      .map(
        (it) => `alter table ${it.sql} add primary key (${sqlColumns(it, standInKey(it) ?? [])});`,
      )
      .join("\n"),
  }));
}

export function strictKey(model: Model): Finding[] {
  const { dependencies } = model.facts.goal;
  return model.tables.flatMap((table) =>
    partsIn(model, table)
      .slice(0, 1)
      .flatMap((part) =>
        declaredKeys(part)
          .filter((key) => !determines(key, part.attributes, dependencies))
          .map((key) =>
            advice("strict-key", {
              headline: `${code(table.name)} makes ${together(columnsFor(part, key))} unique, which the rules do not promise.`,
              explanation: "Today's rows fit, but a row that the business allows could be refused.",
              nextStep: "Drop or widen the constraint, unless the business confirms it.",
            }),
          ),
      ),
  );
}

export function lookupWithoutUnique(model: Model): Finding[] {
  return model.tables.flatMap((table) => {
    const [part] = partsIn(model, table);
    if (!part || !isLookup(part, model.facts) || isEnforced(part, part.attributes)) return [];
    const columns = columnsFor(part, part.attributes);
    return advice("lookup-without-unique", {
      headline: `${code(table.name)} could list the same ${together(columns)} twice.`,
      explanation: "Two ids would then mean one thing, and a search by either would miss rows.",
      nextStep: "Declare it unique.",
      suggestion: `alter table ${table.sql} add unique (${sqlColumns(table, columns)});`,
    });
  });
}

export function unindexedForeignKey({ tables }: Model): Finding[] {
  const found = tables.flatMap((table) =>
    table.foreignKeys
      .filter(({ columns }) =>
        table.indexes.every(
          (it) => it.onExpression || !sameSet(it.columns.slice(0, columns.length), columns),
        ),
      )
      .map(({ columns }) => ({ table, columns })),
  );
  return adviceOn("unindexed-foreign-key", found, () => ({
    headline: `${names(found.map((it) => `${it.table.name} (${it.columns.join(", ")})`))} ${agree(found, "has", "have")} no index.`,
    explanation:
      "Postgres does not index a foreign key for you. Without one, finding or deleting a parent's rows reads the whole table.",
    nextStep: "Add an index that starts with the columns of the foreign key.",
    suggestion: found
      .map((it) => `create index on ${it.table.sql} (${sqlColumns(it.table, it.columns)});`)
      .join("\n"),
  }));
}
