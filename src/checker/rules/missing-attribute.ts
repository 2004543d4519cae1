import type { Table } from "../../core/database/catalog.ts";
import { type Connection, SqlError, rolledBack } from "../../core/database/connection.ts";
import { minus, sameSet } from "../../core/theory/sets.ts";
import type { Backup, Schema } from "../design.ts";
import { factGrid, showRows } from "../evidence/rows.ts";
import { attributeNamed } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import { findRoom } from "../matching/affinity.ts";
import { declaredLinks } from "../matching/links.ts";
import { growTree } from "../matching/tree.ts";
import { type Model, isExplained } from "../model.ts";
import { agree, code, names } from "../../core/prose/words.ts";
import { type FilledTable, TooManyRows, fill, valuesOf } from "../tables.ts";

/** `packed` are the attributes that were found inside cells, which is another fault. */
export function missingAttribute(model: Model, packed: string[], schema: Schema): Fault[] {
  const gone = minus(model.missing, [...packed, ...awaitingRows(model)]);
  if (gone.length === 0) return [];
  const explain = (db: Connection): Explanation => ({
    ...word(db, model, gone, schema),
    evidence: [
      showRows(
        "Values that your design has no place for",
        "missing",
        factGrid(model.facts.rows, gone),
      ),
    ],
  });
  return [{ rule: "missing-attribute", tables: [], explain }];
}

type Wording = Omit<Explanation, "evidence">;

function word(db: Connection, model: Model, gone: string[], { others, backups }: Schema): Wording {
  const { tables, facts } = model;
  const holder = others.find((table) => holdsAny(db, table, gone, model));
  // The only starting table holds every value, even those that it packs into cells.
  const backup = backups.find(
    ({ table }) =>
      !tables.includes(table) &&
      (facts.setupTables.length === 1 || holdsAny(db, table, gone, model)),
  );
  if (backup && !holder) return wordBackup(backup, gone);
  const headline =
    tables.length === 0
      ? "There are no tables to judge yet."
      : `${names(gone)} ${agree(gone, "is", "are")} stored nowhere in your design.`;
  if (holder?.kind === "temporary") {
    return {
      headline,
      explanation: `The values are only in the temporary table ${code(holder.name)}, which vanishes when the connection closes.`,
      nextStep: "Keep them in a table that is created without `temp` or `temporary`.",
    };
  }
  if (holder) {
    return {
      headline,
      explanation: `The values are only in the view ${code(holder.name)}. A view is a saved query: the rows still live in the table that it reads.`,
      nextStep: "Write `create table` in its place, give it a key, and copy the rows into it.",
    };
  }
  if (tables.length === 0) {
    return {
      headline,
      explanation:
        "Your design is the ordinary tables that you create or change. The starting table left as it was does not count.",
      nextStep: "Write `create table` for each kind of thing, then copy the rows into it.",
    };
  }
  return {
    headline,
    explanation:
      "Columns are matched by the values they hold, whatever they are called, and none holds these. The starting table left as it was does not count.",
    nextStep: addColumns(gone),
  };
}

function wordBackup({ table, original }: Backup, gone: string[]): Wording {
  const copy = code(table.name);
  return {
    headline: `${names(gone)} ${agree(gone, "is", "are")} only in ${copy}, which counts as a backup.`,
    explanation: `${copy} has just the columns and rows of ${code(original.name)}, with no new key, and no table of yours references it. So it is set aside, and is no part of your design.`,
    nextStep: `If ${copy} is meant as part of your answer, it must differ from the starting table, so look again at what the task asks. If it is a backup: ${addColumns(gone).replace(/^A/, "a")}`,
  };
}

function addColumns(gone: string[]): string {
  return `Add a column for ${agree(gone, "it", "each")} to the table of the thing that it describes, and copy the values in.`;
}

function holdsAny(db: Connection, table: Table, gone: string[], { facts }: Model): boolean {
  try {
    const filled = rolledBack(db, () => fill(db, table));
    return gone.some((name) =>
      table.columns.some((column) =>
        sameSet(valuesOf(filled, column.name), attributeNamed(facts, name).values),
      ),
    );
  } catch (error) {
    // A view is no part of the design, so one that cannot be read changes no verdict.
    if (error instanceof SqlError || error instanceof TooManyRows) return false;
    throw error;
  }
}

/** The missing attributes that an empty table has a column for, under some name of its own. */
function awaitingRows(model: Model): string[] {
  const spare = model.tables
    .filter((table) => table.rows.length === 0)
    .flatMap((table) => rolesOf(table, model))
    .flatMap((table) => table.columns.filter(({ name }) => !isExplained(model, table, name)));
  return findRoom(model.missing, spare, model.facts);
}

/** The table, once for each way in which one row can reach it. */
function rolesOf(table: FilledTable, { tables }: Model): FilledTable[] {
  const links = declaredLinks(tables);
  return tables
    .map((root) => growTree(root, links).nodes.map((node) => node.table))
    .map((reached) => reached.filter((it) => it === table))
    .reduce((a, b) => (b.length > a.length ? b : a));
}
