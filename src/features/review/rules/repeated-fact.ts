import { groupsOf, showRows } from "../../../checker/evidence/rows.ts";
import { wordsIn } from "../../../checker/matching/names.ts";
import { type FilledTable, cellOf, valuesOf } from "../../../checker/tables.ts";
import type { Column } from "../../../core/database/catalog.ts";
import type { Cell } from "../../../core/database/connection.ts";
import { LIMITS } from "../../../core/database/limits.ts";
import { agree, code, names } from "../../../core/prose/words.ts";
import type { Concern, Rule, Schema } from "../rule.ts";
import { lastWord, project, wording } from "../schema.ts";
import { HISTORY, copiedColumn, spareColumns } from "./copied-column.ts";

const IDENTIFIER = /^(id|no|number|code|sku|email|name)$/;
/** Two things can share these: there is a London in Canada. */
const AMBIGUOUS = /\b(city|town|street|address|(first|last) name)$/;
/** With no help from their names, two columns must agree this often before it is worth saying. */
const UNNAMED = { repeats: 20, values: 5 };

export const repeatedFact: Rule = {
  rule: "repeated-fact",
  topic: "copied-data",
  guess: true,
  title: "Facts stored more than once",
  explanation:
    "When a column determines others but is not a key, one fact is stored in many rows. If you change one of them, they disagree.",
  nextStep: `If that is a rule and not chance, move the fact to a table with one row for each value of the determining column. ${HISTORY}`,
  find: (table, schema) =>
    copiedColumn.find(table, schema).length > 0 ? [] : repeatedFacts(schema, table),
};

/** Columns that follow another which is not a key, so that each fact is stored many times. */
function repeatedFacts(schema: Schema, table: FilledTable): Concern[] {
  const spare = spareColumns(table);
  const told = new Set<Column>();
  const identifiersFirst = table.columns
    .filter((it) => ["text", "integer", "uuid"].includes(it.kind) && !AMBIGUOUS.test(wording(it)))
    .sort((a, b) => Number(IDENTIFIER.test(lastWord(b))) - Number(IDENTIFIER.test(lastWord(a))));
  return identifiersFirst.flatMap((determinant): Concern[] => {
    if (told.has(determinant)) return [];
    const known = table.rows.filter((row) => cellOf(table, row, determinant.name) !== null);
    const groups = groupsOf(known, (row) => cellOf(table, row, determinant.name) ?? "");
    const followers = spare
      .filter((it) => it !== determinant && !told.has(it))
      .filter((it) => follows(table, it, determinant, groups))
      .filter((it) => !isRefutedLater(schema, table, it, determinant));
    if (followers.length === 0) return [];
    for (const column of [determinant, ...followers]) told.add(column);
    const copies = followers.map(({ name }) => name);
    const grid = project(table, [determinant, ...followers], groups[0]);
    return [
      {
        headline: `${code(table.name)} seems to store ${names(copies)} more than once.`,
        detail: `In these rows ${code(determinant.name)} determines ${agree(copies, "it", "them")}.`,
        evidence: showRows("One fact, in several rows", "repeated", grid, copies),
      },
    ];
  });
}

function follows(
  table: FilledTable,
  column: Column,
  determinant: Column,
  groups: Cell[][][],
): boolean {
  const [prefix = "", ...rest] = wordsIn(determinant.name);
  const areKin =
    rest.length > 0 &&
    IDENTIFIER.test(lastWord(determinant)) &&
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

/** A table's first rows were often added together, and so agree by chance. */
function isRefutedLater(
  { read }: Schema,
  table: FilledTable,
  column: Column,
  determinant: Column,
): boolean {
  if (table.rows.length < LIMITS.reviewRows) return false;
  const conflicts = read(`select from (select * from ${table.sql} limit ${LIMITS.tableRows}) t
    where ${determinant.sql} is not null group by ${determinant.sql}
    having count(distinct ${column.sql}::text) > 1 limit 1`);
  return Boolean(conflicts?.rows.length);
}
