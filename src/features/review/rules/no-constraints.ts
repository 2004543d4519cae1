import { columnNamed } from "../../../checker/tables.ts";
import { primaryKey } from "../../../core/database/catalog.ts";
import { code, together } from "../../../core/prose/words.ts";
import type { Rule } from "../rule.ts";
import { showColumns, showDeclared } from "../schema.ts";

export const unenforcedForeignKey: Rule = {
  rule: "unenforced-foreign-key",
  topic: "no-constraints",
  guess: false,
  title: "Foreign keys that are not enforced",
  explanation:
    "When a foreign key is `not enforced`, or its triggers are disabled, a row can refer to one that does not exist.",
  nextStep: "Drop the foreign key and add it again, which also checks the rows that are there.",
  find: (table) =>
    table.foreignKeys
      .filter(({ enforced }) => !enforced)
      .map(({ columns }) => ({
        headline: `The foreign key on ${together(columns)} in ${code(table.name)} is not enforced.`,
        evidence: showColumns(
          table,
          columns.map((name) => columnNamed(table, name)),
        ),
      })),
};

export const noConstraints: Rule = {
  rule: "no-constraints",
  topic: "no-constraints",
  guess: false,
  title: "Tables that accept any row",
  explanation: "With no `not null`, `check` or `unique`, a table accepts a row that says nothing.",
  nextStep: "For each column, ask whether it may be missing, and which values make no sense.",
  find(table, { read }) {
    const key = primaryKey(table) ?? [];
    const rest = table.columns.filter(({ name }) => !key.includes(name));
    const hasRule =
      rest.some(({ notNull }) => notNull) ||
      table.foreignKeys.length > 0 ||
      table.indexes.some(({ unique, primary }) => unique && !primary);
    if (hasRule || rest.length < 3) return [];
    // Checks, exclusions, partial unique indexes, and the checks of domains.
    const others = read(`select from pg_constraint
      where contype in ('c', 'x') and (conrelid = ${table.id}
        or contypid in (select atttypid from pg_attribute where attrelid = ${table.id} and attnum > 0))
      union all select from pg_index where indrelid = ${table.id} and indisunique and not indisprimary`);
    if (others?.rows.length !== 0) return [];
    return [
      {
        headline: `${code(table.name)} has no constraint${key.length > 0 ? " except its key" : "s"}.`,
        evidence: showDeclared(table, rest),
      },
    ];
  },
};
