import type { Connection } from "../../core/database/connection.ts";
import { code, list, plural } from "../../core/prose/words.ts";
import type { Concern, Kind, Rule } from "./rule.ts";
import { copiedColumn } from "./rules/copied-column.ts";
import { entityAttributeValue } from "./rules/entity-attribute-value.ts";
import { listsInCells } from "./rules/lists-in-cells.ts";
import { missingForeignKey } from "./rules/missing-foreign-key.ts";
import { monolithicTable } from "./rules/monolithic-table.ts";
import { noConstraints, unenforcedForeignKey } from "./rules/no-constraints.ts";
import { noPrimaryKey } from "./rules/no-primary-key.ts";
import { numberedColumns } from "./rules/numbered-columns.ts";
import { polymorphicReferences } from "./rules/polymorphic-references.ts";
import { repeatedFact } from "./rules/repeated-fact.ts";
import { columnPerYear, tablePerYear } from "./rules/table-per-year.ts";
import { redundantIndex, tooManyIndexes } from "./rules/too-many-indexes.ts";
import { unindexedForeignKeys } from "./rules/unindexed-foreign-keys.ts";
import { dateAsText, moneyAsFloat, numberAsText } from "./rules/wrong-types.ts";
import { type Guard, readSchema } from "./schema.ts";

/** The findings of one kind. */
export interface Group extends Kind {
  concerns: (Concern & { table: string })[];
}

export interface Review {
  /** How many tables were looked at. */
  tables: number;
  /** The tables that were not, because a framework made them. */
  leftOut: string[];
  groups: Group[];
}

/** What can spoil data comes before what only slows it. */
export const RULES: Rule[] = [
  noPrimaryKey,
  unenforcedForeignKey,
  missingForeignKey,
  noConstraints,
  copiedColumn,
  repeatedFact,
  listsInCells,
  numberedColumns,
  moneyAsFloat,
  dateAsText,
  numberAsText,
  entityAttributeValue,
  polymorphicReferences,
  tablePerYear,
  columnPerYear,
  monolithicTable,
  unindexedForeignKeys,
  redundantIndex,
  tooManyIndexes,
];

/** Tables whose design is a framework's or a migration tool's, and not the user's to change. */
const OF_A_FRAMEWORK =
  /(^|\.)(schema_migrations|ar_internal_metadata|(active_storage|action_text|action_mailbox|solid_queue|django|knex_migrations)_\w+|_prisma_migrations|__drizzle_migrations|knex_migrations|flyway_schema_history|alembic_version|databasechangelog(lock)?|goose_db_version|__EFMigrationsHistory|SequelizeMeta)$/;

const OF_SUPABASE = /^(auth|storage|realtime|vault|supabase_\w+)\./;

/** Finds the anti-patterns that show in a catalog, and in the first rows of each table. */
export function reviewSchema(db: Connection, guard: Guard): Review {
  const schema = readSchema(db, guard);
  const isSupabase = schema.tables.some(
    ({ name, columns }) =>
      name === "auth.users" && columns.some((it) => it.name === "raw_user_meta_data"),
  );
  const own = schema.tables.filter(
    ({ name }) => !OF_A_FRAMEWORK.test(name) && !(isSupabase && OF_SUPABASE.test(name)),
  );
  const groups = RULES.map(({ find, ...kind }) => ({
    ...kind,
    concerns: own.flatMap((table) =>
      find(table, schema).map((it) => ({ ...it, table: table.name })),
    ),
  }));
  return {
    tables: own.length,
    leftOut: schema.tables.filter((table) => !own.includes(table)).map(({ name }) => name),
    groups: groups.filter(({ concerns }) => concerns.length > 0),
  };
}

/** "Reviewed 40 tables: 12 findings of 3 kinds." */
export function summarize({ tables, groups }: Review): string {
  const count = groups.flatMap(({ concerns }) => concerns).length;
  if (count === 0) return `Nothing stands out in ${plural(tables, "table")}.`;
  const kinds = groups.length < count ? ` of ${plural(groups.length, "kind")}` : "";
  return `Reviewed ${plural(tables, "table")}: ${plural(count, "finding")}${kinds}.`;
}

export function describeLeftOut({ leftOut }: Review): string | undefined {
  if (leftOut.length === 0) return undefined;
  const named = leftOut.slice(0, leftOut.length > 3 ? 2 : 3).map(code);
  const others = leftOut.length > 3 ? [plural(leftOut.length - 2, "other table")] : [];
  return `Not reviewed, as part of a framework: ${list([...named, ...others])}.`;
}

/** The SQL that fixes a group's findings, as far as there is any. */
export function suggestionsOf({ concerns }: Group): string {
  return [...new Set(concerns.flatMap(({ suggestion }) => suggestion ?? []))].join("\n");
}
