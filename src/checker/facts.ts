import { type Kind, readCatalog } from "../core/database/catalog.ts";
import { type Cell, type Connection, SqlError, rolledBack } from "../core/database/connection.ts";
import { ExerciseError, type Goal } from "../core/exercises/exercise.ts";
import { mentionedIn } from "../core/theory/dependency.ts";
import { minus } from "../core/theory/sets.ts";
import { type FilledTable, TooManyRows, cellsOf, distinctRows, fill, valuesOf } from "./tables.ts";

export interface Attribute {
  name: string;
  /** The name as it is written in SQL. */
  sql: string;
  type: string;
  kind: Kind;
  /** Its value in each fact. */
  cells: Cell[];
  /** Its distinct values, without NULL. */
  values: string[];
}

/** One row of the facts, or part of one, by attribute. */
export type Fact = ReadonlyMap<string, Cell>;

/** What an answer is judged against, read before it runs. */
export interface Facts {
  goal: Goal;
  attributes: Attribute[];
  names: string[];
  rows: Fact[];
  setupTables: FilledTable[];
}

const FACTS_TABLE = "nflab_facts";

/** Reads the facts from a database that holds the setup. */
export function readFacts(db: Connection, goal: Goal): Facts {
  const tables = asExerciseFault("exercise.yaml: facts", () =>
    rolledBack(db, () => {
      db.query(`create temp table ${FACTS_TABLE} as ${goal.facts}`);
      return readCatalog(db)
        .filter((table) => table.kind === "table" || table.name === FACTS_TABLE)
        .map((table) => fill(db, table));
    }),
  );
  const found = tables.find((table) => table.kind === "temporary");
  if (!found?.rows.length) {
    throw new ExerciseError("exercise.yaml: facts: the query returns no rows. Fill the setup.");
  }
  const flat = { ...found, rows: distinctRows(found.rows) };
  const names = flat.columns.map((column) => column.name);
  requireKnown(goal, names);
  return {
    goal,
    names,
    attributes: flat.columns.map(({ name, sql, type, kind }) => {
      return { name, sql, type, kind, cells: cellsOf(flat, name), values: valuesOf(flat, name) };
    }),
    rows: flat.rows.map((row) => new Map(names.map((name, at) => [name, row[at] ?? null]))),
    setupTables: tables.filter((table) => table !== found),
  };
}

function requireKnown(goal: Goal, names: string[]): void {
  const used = [
    ...mentionedIn([...goal.dependencies, ...goal.multivalued, ...goal.mayLose]),
    ...goal.derived,
    ...goal.references.flatMap(({ from, to }) => [...from, ...to]),
  ];
  const [unknown] = minus(used, names);
  if (unknown === undefined) return;
  throw new ExerciseError(
    `exercise.yaml: "${unknown}" is not a column of facts. Use one of: ${names.join(", ")}.`,
  );
}

/** Does work on the exercise's own SQL, where an error is the author's and not the learner's. */
export function asExerciseFault<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SqlError || error instanceof TooManyRows)) throw error;
    throw new ExerciseError(`${place}: ${error.message}`);
  }
}

export function attributeNamed(facts: Facts, name: string): Attribute {
  const attribute = facts.attributes.find((it) => it.name === name);
  if (!attribute) throw new Error(`there is no attribute ${name}`);
  return attribute;
}

export function tupleOf(fact: Fact, attributes: readonly string[]): Cell[] {
  return attributes.map((name) => fact.get(name) ?? null);
}

/** Whether an attribute is, alone, the left side of a listed dependency. */
export function isDeterminant({ goal }: Facts, name: string): boolean {
  return goal.dependencies.some(({ from }) => from.length === 1 && from[0] === name);
}
