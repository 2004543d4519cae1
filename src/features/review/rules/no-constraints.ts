import { showRows } from "../../../checker/evidence/rows.ts";
import type { RowsEvidence } from "../../../checker/finding.ts";
import { wordsIn } from "../../../checker/matching/names.ts";
import { code, together } from "../../../core/prose/words.ts";
import { type FilledTable, columnNamed } from "../../../checker/tables.ts";
import { type Column, type Table, primaryKey } from "../../../core/database/catalog.ts";
import type { Concern } from "../concern.ts";
import {
  type Schema,
  inForeignKey,
  label,
  lastWord,
  sampleOf,
  showColumns,
  showDeclared,
  subjectOf,
} from "../schema.ts";
import { typeColumnFor } from "./polymorphic-references.ts";

const KEY_WORD = /^(id|no|number|code|key)$/;

export function noConstraints(schema: Schema): Concern[] {
  return schema.tables.flatMap((table) => [
    ...table.columns.flatMap((column) => undeclaredReference(schema, table, column)),
    ...unenforcedReferences(table),
    ...acceptsAnything(schema, table),
  ]);
}

function undeclaredReference(schema: Schema, table: FilledTable, column: Column): Concern[] {
  if (inForeignKey(table, column) || typeColumnFor(table, column)) return [];
  const parent = parentOf(schema, table, column);
  const key = parent && soleKey(parent);
  if (!parent || !key) return [];
  const isSameKind = key.kind === column.kind;
  const orphans = isSameKind ? findOrphans(schema, [table, column], [parent, key]) : undefined;
  const first = orphans ? "Mend or remove those rows. " : "";
  const retype = isSameKind ? "" : ` Give it the type ${code(key.type)} first.`;
  return [
    {
      topic: "no-constraints",
      guess: true,
      headline: `${label(table, column)} seems to refer to ${code(parent.name)}, but has no foreign key.`,
      explanation: orphans
        ? "Some of its rows already point at nothing."
        : `It can point at a row that never existed, or that has been deleted.`,
      nextStep: `${first}If it is a reference, declare it.${retype}`,
      evidence: orphans ?? showColumns(table, [column]),
      suggestion: isSameKind
        ? `alter table ${table.sql} add foreign key (${column.sql}) references ${parent.sql};`
        : undefined,
    },
  ];
}

function soleKey(table: Table): Column | undefined {
  const [name, ...more] = primaryKey(table) ?? [];
  return name === undefined || more.length > 0 ? undefined : columnNamed(table, name);
}

/** The table that a column's name points at, as `billing_customer_id` does at `customers`. */
function parentOf({ tables }: Schema, table: Table, column: Column): Table | undefined {
  const stem = wordsIn(column.name).slice(0, -1).join(" ");
  if (!stem || !KEY_WORD.test(lastWord(column)) || soleKey(table) === column) return undefined;
  const candidates = tables.filter((it) => {
    const key = soleKey(it);
    return key && lastWord(key) === lastWord(column);
  });
  const others = candidates.filter((it) => it !== table);
  return (
    others.find((it) => subjectOf(it) === stem) ??
    others.find((it) => soleKey(it)?.name === column.name) ??
    others.find((it) => stem.endsWith(` ${subjectOf(it)}`)) ??
    (stem === "parent" ? candidates.find((it) => it === table) : undefined)
  );
}

function findOrphans(
  { read }: Schema,
  [child, column]: [Table, Column],
  [parent, key]: [Table, Column],
): RowsEvidence | undefined {
  const found = read(`select * from ${sampleOf(child)} c where c.${column.sql} is not null
    and not exists (select from ${parent.sql} p where p.${key.sql} = c.${column.sql})`);
  if (!found?.rows.length) return undefined;
  return showRows(`Orphans: not found in ${code(parent.name)}`, "conflict", found, [column.name]);
}

function unenforcedReferences(table: FilledTable): Concern[] {
  return table.foreignKeys
    .filter(({ enforced }) => !enforced)
    .map(({ columns }) => ({
      topic: "no-constraints",
      guess: false,
      headline: `The foreign key on ${together(columns)} in ${code(table.name)} is not enforced.`,
      explanation: "It is `not enforced`, or its triggers are disabled, so orphans can get in.",
      nextStep: "Drop it and add it again, which also checks the rows that are there.",
      evidence: showColumns(
        table,
        columns.map((name) => columnNamed(table, name)),
      ),
    }));
}

function acceptsAnything({ read }: Schema, table: Table): Concern[] {
  const key = primaryKey(table) ?? [];
  const rest = table.columns.filter(({ name }) => !key.includes(name));
  const hasRule =
    rest.some(({ notNull }) => notNull) ||
    table.foreignKeys.length > 0 ||
    table.indexes.some(({ unique, primary }) => unique && !primary);
  if (hasRule || rest.length < 3) return [];
  const checks = read(`select from pg_constraint where conrelid = ${table.id} and contype = 'c'`);
  if (checks?.rows.length !== 0) return [];
  return [
    {
      topic: "no-constraints",
      guess: false,
      headline: `${code(table.name)} declares no rule${key.length > 0 ? " but its key" : ""}.`,
      explanation: "With no `not null`, `check` or `unique`, it accepts a row that says nothing.",
      nextStep: "Ask of each column whether it may be missing, and which values make no sense.",
      evidence: showDeclared(table, rest),
    },
  ];
}
