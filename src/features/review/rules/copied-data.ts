import { groupsOf, showRows } from "../../../checker/evidence/rows.ts";
import { sameName, wordsIn } from "../../../checker/matching/names.ts";
import { agree, code, names } from "../../../core/prose/words.ts";
import { type FilledTable, cellOf, columnNamed, valuesOf } from "../../../checker/tables.ts";
import type { Column, ForeignKey } from "../../../core/database/catalog.ts";
import type { Cell } from "../../../core/database/connection.ts";
import { type Concern, listing } from "../concern.ts";
import {
  type Schema,
  inForeignKey,
  inKey,
  label,
  lastWord,
  project,
  sampleOf,
  showDeclared,
  subjectOf,
} from "../schema.ts";

const IDENTIFIER = /^(id|no|number|code|sku|email|name)$/;
/** With no help from their names, two columns must agree this often before it is worth saying. */
const UNNAMED = { repeats: 20, values: 5 };
const HISTORY = "A record of how things stood at the time is not a copy, and can stay.";

export function copiedData(schema: Schema): Concern[] {
  return schema.tables.flatMap((table) => {
    const spare = table.columns.filter(
      (it) => !inKey(table, it) && !inForeignKey(table, it) && it.filledBy !== "expression",
    );
    const texts = spare.filter(({ kind }) => kind === "text");
    const fromParents = table.foreignKeys.flatMap((key) =>
      texts.flatMap((column) => copyOfParent(schema, table, key, column)),
    );
    return fromParents.length > 0 ? fromParents : repeatedFacts(table, spare);
  });
}

/** A column that holds what its foreign key already leads to. */
function copyOfParent(
  schema: Schema,
  table: FilledTable,
  key: ForeignKey,
  copy: Column,
): Concern[] {
  const parent = schema.tables.find(({ id }) => id === key.target);
  if (!parent || parent === table) return [];
  const named = parent.columns.find((it) => sameName(`${subjectOf(parent)} ${it.name}`, copy.name));
  const source = named ?? parent.columns.find(({ name }) => name === copy.name);
  if (source?.kind !== "text") return [];

  const own = key.columns.map((name) => `c.${columnNamed(table, name).sql}`);
  const theirs = key.targetColumns.map((name) => `p.${columnNamed(parent, name).sql}`);
  const rows =
    schema.read(`select c.${copy.sql}, p.${source.sql} from ${sampleOf(table)} c
      join ${parent.sql} p on (${own}) = (${theirs}) where c.${copy.sql} is not null`)?.rows ?? [];
  const stale = rows.filter(([a, b]) => a !== b);
  // Two tables may each have a `name` or a `status` of their own.
  const shared = new Set(rows.flatMap(([a, b]) => (a === b ? [a] : []))).size;
  const isNamedForParent =
    named ??
    wordsIn(copy.name)
      .join(" ")
      .startsWith(`${subjectOf(parent)} `);
  if (!isNamedForParent && (shared < 3 || stale.length > rows.length / 4)) return [];

  const columns = [`${table.name}.${copy.name}`, `${parent.name}.${source.name}`];
  const agreeing = rows.length > 0 && listing("The two, side by side", { columns, rows });
  return [
    {
      topic: "copied-data",
      guess: true,
      headline: `${label(table, copy)} looks like a copy of ${label(parent, source)}.`,
      explanation:
        stale.length > 0 ? "The two already disagree." : "Change one, and they disagree.",
      nextStep: `Drop the copy, and join to ${code(parent.name)}. ${HISTORY}`,
      evidence:
        stale.length > 0
          ? showRows("Where they differ", "conflict", { columns, rows: stale })
          : agreeing || showDeclared(table, [copy]),
    },
  ];
}

/** Columns that follow another which is not a key, so that each fact is stored many times. */
function repeatedFacts(table: FilledTable, spare: Column[]): Concern[] {
  const told = new Set<Column>();
  const identifiersFirst = table.columns.toSorted(
    (a, b) => Number(IDENTIFIER.test(lastWord(b))) - Number(IDENTIFIER.test(lastWord(a))),
  );
  return identifiersFirst.flatMap((decider): Concern[] => {
    if (told.has(decider) || !["text", "integer", "uuid"].includes(decider.kind)) return [];
    const known = table.rows.filter((row) => cellOf(table, row, decider.name) !== null);
    const groups = groupsOf(known, (row) => cellOf(table, row, decider.name) ?? "");
    const followers = spare.filter(
      (it) => it !== decider && !told.has(it) && follows(table, it, decider, groups),
    );
    if (followers.length === 0) return [];
    for (const column of [decider, ...followers]) told.add(column);
    const copies = followers.map(({ name }) => name);
    const grid = project(table, [decider, ...followers], groups[0]);
    return [
      {
        topic: "copied-data",
        guess: true,
        headline: `${code(table.name)} seems to store ${names(copies)} more than once.`,
        explanation: `In these rows ${code(decider.name)} decides ${agree(copies, "it", "them")}, but is not a key. Change one copy, and the others disagree.`,
        nextStep: `If that is a rule and not chance, keep ${agree(copies, "it", "them")} in a table with one row for each ${code(decider.name)}. ${HISTORY}`,
        evidence: showRows("One fact, in several rows", "repeated", grid, copies),
      },
    ];
  });
}

function follows(table: FilledTable, column: Column, decider: Column, groups: Cell[][][]): boolean {
  const [prefix = "", ...rest] = wordsIn(decider.name);
  const areKin =
    rest.length > 0 &&
    IDENTIFIER.test(lastWord(decider)) &&
    wordsIn(column.name)[0] === prefix &&
    !/^(first|last)$/.test(prefix);
  if (!areKin && column.kind !== "text") return false;
  const at = table.columns.indexOf(column);
  let repeats = 0;
  for (const [first, ...others] of groups) {
    if (others.some((row) => row[at] !== first?.[at])) return false;
    if (first?.[at] !== null) repeats += others.length;
  }
  const least = areKin ? { repeats: 1, values: 2 } : UNNAMED;
  return repeats >= least.repeats && valuesOf(table, column.name).length >= least.values;
}
