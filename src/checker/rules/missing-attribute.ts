import type { Table } from "../../core/database/catalog.ts";
import {
  type Connection,
  type Grid,
  SqlError,
  rolledBack,
} from "../../core/database/connection.ts";
import { quoteLiteral } from "../../core/database/quote.ts";
import { minus, sameSet } from "../../core/theory/sets.ts";
import type { Backup, Schema } from "../design.ts";
import { fullestFact } from "../evidence/legal-facts.ts";
import { factGrid, showRows } from "../evidence/rows.ts";
import { attributeNamed, isSurrogate } from "../facts.ts";
import type { Explanation, Fault } from "../fault.ts";
import { typeFit } from "../matching/affinity.ts";
import { labelOf } from "../matching/fields.ts";
import { isCode } from "../matching/recoding.ts";
import type { Model } from "../model/model.ts";
import { unplacedFields } from "../model/unplaced.ts";
import { agree, code, names, someNames } from "../../core/prose/words.ts";
import { TooManyRows, fill, valuesOf } from "../tables.ts";

/** `packed` are the attributes that were found inside cells, which is another fault. */
export function missingAttribute(model: Model, packed: string[], schema: Schema): Fault[] {
  const gone = minus(model.missing, packed);
  if (gone.length === 0) return [];
  const prove = (db: Connection): Explanation => ({
    ...word(db, model, gone, schema),
    evidence: [
      showRows(
        "Values that were not found in your tables",
        "missing",
        valuesOfMissing(model, gone),
      ),
    ],
  });
  return [{ rule: "missing-attribute", tables: [], prove }];
}

/** From the facts that have the most of them. A fact in which they are all NULL shows nothing. */
function valuesOfMissing({ facts }: Model, gone: string[]): Grid {
  const fullest = fullestFact(facts, gone);
  const { columns, rows } = factGrid(
    facts.rows,
    gone.filter((name) => fullest.has(name)),
  );
  return { columns, rows: rows.filter((row) => row.some((cell) => cell !== null)) };
}

type Wording = Omit<Explanation, "evidence">;

function word(
  db: Connection,
  model: Model,
  gone: string[],
  { others, backups, untouched }: Schema,
): Wording {
  const { tables, facts } = model;
  const holder = others.find((table) => holdsAny(db, table, gone, model));
  // The only starting table holds every value, even those that it packs into cells.
  const backup = backups.find(
    ({ table }) =>
      !tables.includes(table) &&
      (facts.setupTables.length === 1 || holdsAny(db, table, gone, model)),
  );
  if (backup && !holder) return wordBackup(backup, gone, model);
  const headline =
    tables.length === 0
      ? "There are no tables to judge yet."
      : `No column of your design holds ${someNames(gone, "or")}.`;
  if (holder?.kind === "temporary") {
    return {
      headline,
      explanation: `The values are only in the temporary table ${code(holder.name)}, which is deleted when the connection closes.`,
      nextStep: "Keep them in a table that is created without `temp` or `temporary`.",
    };
  }
  if (holder) {
    return {
      headline,
      explanation: `The values are only in the view ${code(holder.name)}. A view is a saved query: the rows are still in the table that it reads.`,
      nextStep: "Write `create table` in its place, give it a key, and copy the rows into it.",
    };
  }
  const unchanged =
    untouched.length > 0 ? " A starting table that is unchanged does not count." : "";
  if (tables.length === 0) {
    return {
      headline,
      explanation: `Your design is the tables that you create or change.${unchanged}`,
      nextStep: `Write \`create table\` for each kind of thing${facts.goal.rows === "optional" ? "" : ", then put the rows into it"}.`,
    };
  }
  const spare = unplacedFields(model)
    .filter((field) =>
      gone
        .map((name) => attributeNamed(facts, name))
        .some(
          (it) =>
            typeFit(field, it, facts) >= 0.4 || (isCode(it, facts) && field.values.length > 0),
        ),
    )
    .filter(
      ({ values, codes, columns }) =>
        codes.length === 0 || (values.length > 0 && !columns[0]?.filledBy),
    );
  const ids = gone.filter((name) => isSurrogate(facts, name));
  const matching = tables.some(({ rows }) => rows.length > 0)
    ? "Columns are matched by their values, whatever their names are."
    : "Without rows, columns are matched by their names, types and keys.";
  const replaceable =
    ids.length > 0
      ? ` You may replace ${names(ids)} with new ids, in a table that has one row for each.`
      : "";
  if (spare.length === 0) {
    return {
      headline,
      explanation: matching + replaceable + unchanged,
      nextStep: addColumns(gone, model),
    };
  }
  const [unplaced, example] = [someNames(spare.map(labelOf)), spare[0]];
  const pin = `comment on column ${example?.table.sql}.${example?.columns[0]?.sql} is ${quoteLiteral(gone[0] ?? "")};`;
  return {
    headline: `No column was found for ${someNames(gone, "or")}.`,
    explanation: `${matching} ${unplaced} could not be matched to anything in the task.${replaceable}`,
    nextStep: `${addColumns(gone, model)} If you have such a column already, say which with a line like ${code(pin)}`,
  };
}

function wordBackup({ table, original }: Backup, gone: string[], model: Model): Wording {
  const copy = code(table.name);
  return {
    headline: `${names(gone)} ${agree(gone, "is", "are")} only in ${copy}, which counts as a backup.`,
    explanation: `${copy} has just the columns and rows of ${code(original.name)}, with no new key, and no table of yours references it. So it is set aside, and is no part of your design.`,
    nextStep: `If ${copy} is meant as part of your answer, it must differ from the starting table, so look again at what the task asks. If it is a backup: ${addColumns(gone, model).replace(/^A/, "a")}`,
  };
}

function addColumns(gone: string[], { facts }: Model): string {
  const filling = facts.goal.rows === "optional" ? "" : ", and fill it";
  return `Add a column for ${agree(gone, "it", "each")} to the table of the thing that it describes${filling}.`;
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
