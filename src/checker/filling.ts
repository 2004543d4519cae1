import { type Connection, SqlError, attemptWrite } from "../core/database/connection.ts";
import { code, names } from "../core/prose/words.ts";
import { minus } from "../core/theory/sets.ts";
import { readSchema } from "./design.ts";
import type { Fault } from "./fault.ts";
import { interpret } from "./interpret.ts";
import type { Judgement } from "./judge.ts";
import { NO_ROW } from "./matching/links.ts";
import { isLookup } from "./model/differences.ts";
import { type Model, attributesInColumn } from "./model/model.ts";
import { unfilledTables } from "./rules/empty-tables.ts";
import { loadingSql } from "./sql/load.ts";
import type { FilledTable } from "./tables.ts";

/** A design after the checker has put the facts into its empty tables. */
export interface Filled {
  judgement: Judgement;
  /** Those that were empty. */
  tables: FilledTable[];
  /** What the checker ran, which any SQL shown as evidence then needs to follow. */
  sql: string;
  /** Set when the tables refused the facts. */
  refusal?: Fault;
}

/** An answer that needs its own rows has failed already, so a few of the facts serve to show its faults. */
const ENOUGH_TO_PROVE = 100;

/**
 * Fills the tables that have no rows, as their names, types, keys and pins say, and reads the design
 * again by its values. It changes the database, so call it in a transaction that is rolled back.
 */
export function fillTables(db: Connection, first: Judgement): Filled | undefined {
  const { facts } = first.model;
  const isOptional = facts.goal.rows === "optional";
  const clearing = isOptional ? clearingSql(first.model) : "";
  const isCleared = clearing !== "" && !(attemptWrite(db, clearing) instanceof SqlError);
  const read = (): Judgement => interpret(readSchema(db, facts.setupTables), facts);
  const blank = isCleared ? read() : first;
  const tables = unfilledTables(blank.model);
  if (tables.length === 0)
    return isCleared ? { judgement: blank, tables, sql: clearing } : undefined;
  const loading = loadingSql(blank.model, tables, isOptional ? Infinity : ENOUGH_TO_PROVE);
  const outcome = attemptWrite(db, loading);
  if (outcome instanceof SqlError) {
    return { judgement: blank, tables, sql: "", refusal: refusalOf(outcome, blank.model, tables) };
  }
  return { judgement: read(), tables, sql: isCleared ? `${clearing}\n${loading}` : loading };
}

/** Where rows are optional, a few that the learner made up to try the design are set aside. */
function clearingSql({ tables, compared, facts }: Model): string {
  // A lookup table that has the facts' values is part of the design: it lists what is allowed.
  const lists = compared
    .filter(({ part, missing }) => isLookup(part, facts) && missing.length === 0)
    .map(({ part }) => part.table);
  const own = minus(tables, lists).filter(
    ({ id, rows }) => rows.length > 0 && facts.setupTables.every((it) => it.id !== id),
  );
  const holdsFacts = compared.some(
    ({ part, ofRow, changed }) =>
      own.includes(part.table) &&
      part.attributes.length > 1 &&
      changed.filter((it) => it.attributes.length === 1).length +
        ofRow.filter((it) => it !== NO_ROW).length >
        ofRow.length / 2,
  );
  return holdsFacts || own.length === 0
    ? ""
    : `truncate ${own.map(({ sql }) => sql).join(", ")} cascade;`;
}

function refusalOf(error: SqlError, model: Model, empty: FilledTable[]): Fault {
  const { table: name, column, detail } = error.fields;
  const table = empty.find((it) => it.name === name);
  const holds = table && column ? minus(attributesInColumn(model, table, column), [column]) : [];
  const reading = holds.length > 0 ? ` ${code(column ?? "")} was read as ${names(holds)}.` : "";
  return {
    rule: "lost-data",
    tables: table ? [table] : empty,
    prove: () => ({
      headline: `${table ? `${code(table.name)} refuses` : "Your tables refuse"} some of the task's data.`,
      explanation: `The checker tried to insert the data, and Postgres said: ${error.message}.${detail ? ` ${detail}` : ""}${reading}`,
      nextStep:
        "Change the type or the constraint so that the data fits. If a column was read as the wrong thing, correct the reading.",
      evidence: [],
    }),
  };
}
