import { showRows } from "../../../checker/evidence/rows.ts";
import { type FilledTable, cellsOf, columnNamed, sqlColumns } from "../../../checker/tables.ts";
import { type Column, type Table, primaryKey } from "../../../core/database/catalog.ts";
import { code } from "../../../core/prose/words.ts";
import type { Concern, Rule, Schema } from "../rule.ts";
import {
  inForeignKey,
  isLog,
  label,
  lastWord,
  sampleOf,
  showColumns,
  stemOf,
  subjectOf,
} from "../schema.ts";
import { typeColumnFor } from "./polymorphic-references.ts";

const KEY_WORD = /^(id|no|number|code|key)$/;
/** `stripe_customer_id` and `legacy_user_id` are keys in some other system. */
const ELSEWHERE =
  /^(external|ext|remote|provider|upstream|legacy|old|original|imported|oauth|sso|stripe|paypal|google|apple|facebook|twitter|github|slack|discord|shopify) /;

export const missingForeignKey: Rule = {
  rule: "missing-foreign-key",
  topic: "no-constraints",
  guess: true,
  title: "References with no foreign key",
  explanation:
    "Without a foreign key, a column can refer to a row that never existed, or that has been deleted.",
  nextStep: "If the column is a reference, declare it as a foreign key.",
  find: (table, schema) =>
    isLog(table) ? [] : table.columns.flatMap((column) => undeclared(schema, table, column)),
};

function undeclared(schema: Schema, table: FilledTable, column: Column): Concern[] {
  if (inForeignKey(table, column) || typeColumnFor(schema, table, column)) return [];
  const parent = parentOf(schema, table, column);
  const key = parent && soleKey(parent);
  if (!parent || !key || isDeclaredInPartitions(schema, table, parent)) return [];

  const isSameKind = key.kind === column.kind;
  const cast = isSameKind ? "" : "::text";
  // Only what identifies a row is shown, since a review may end up in a public log.
  const shown = sqlColumns(table, [...new Set([...(primaryKey(table) ?? []), column.name])]);
  const orphans = schema.read(`select ${shown} from ${sampleOf(table)} c
    where c.${column.sql} is not null
    and not exists (select from ${parent.sql} p where p.${key.sql}${cast} = c.${column.sql}${cast})`);
  const filled = cellsOf(table, column.name).filter((cell) => cell !== null).length;
  const someMatch = orphans !== undefined && orphans.rows.length < filled;
  // With another type, or with many values and not one found, the names are alike by chance.
  if (!someMatch && (!isSameKind || (filled >= 5 && parent.rows.length > 0))) return [];

  const hasOrphans = orphans !== undefined && orphans.rows.length > 0;
  const details = [
    hasOrphans && "Some of its rows already refer to nothing. Fix or remove them first.",
    !isSameKind && `It needs the type ${code(key.type)}.`,
  ];
  return [
    {
      headline: `${label(table, column)} seems to refer to ${code(parent.name)}, but has no foreign key.`,
      detail: details.filter(Boolean).join(" ") || undefined,
      evidence: hasOrphans
        ? showRows(`Orphans: not found in ${code(parent.name)}`, "conflict", orphans, [column.name])
        : showColumns(table, [column]),
      suggestion: isSameKind
        ? `alter table ${table.sql} add foreign key (${column.sql}) references ${parent.sql};`
        : undefined,
    },
  ];
}

/** Whether every partition has the foreign key, as was the only way before Postgres 11. */
function isDeclaredInPartitions({ read }: Schema, table: Table, parent: Table): boolean {
  const all = read(`select bool_and(exists (
      select from pg_constraint where conrelid = p.relid and confrelid = ${parent.id}))
    from pg_partition_tree(${table.id}) p where p.isleaf and p.level > 0`);
  return all?.rows[0]?.[0] === "t";
}

function soleKey(table: Table): Column | undefined {
  const [name, ...more] = primaryKey(table) ?? [];
  return name === undefined || more.length > 0 ? undefined : columnNamed(table, name);
}

/** The table that a column's name points at, as `billing_customer_id` does at `customers`. */
function parentOf(schema: Schema, table: Table, column: Column): FilledTable | undefined {
  const stem = stemOf(column);
  if (!stem || !KEY_WORD.test(lastWord(column)) || soleKey(table) === column) return undefined;
  const schemaOf = ({ name }: Table): string => name.slice(0, name.indexOf(".") + 1);
  const isNear = (it: Table): number => Number(schemaOf(it) === schemaOf(table));
  const candidates = schema.tables
    .filter((it) => {
      const key = soleKey(it);
      return key && lastWord(key) === lastWord(column) && it.id !== schema.inherits.get(table.id);
    })
    .sort((a, b) => isNear(b) - isNear(a) || b.name.length - a.name.length);
  const others = candidates.filter((it) => it !== table);
  return (
    others.find((it) => subjectOf(it) === stem) ??
    others.find((it) => soleKey(it)?.name === column.name) ??
    others.find((it) => stem.endsWith(` ${subjectOf(it)}`) && !ELSEWHERE.test(stem)) ??
    (stem === "parent" ? candidates.find((it) => it === table) : undefined)
  );
}
