import { type Column, readCatalog } from "../core/database/catalog.ts";
import { type Cell, type Connection, SqlError, rolledBack } from "../core/database/connection.ts";
import { attributesNamedBy } from "../core/exercises/design-probe.ts";
import {
  type Exercise,
  ExerciseError,
  type Goal,
  factQueries,
} from "../core/exercises/exercise.ts";
import { mentionedIn } from "../core/theory/dependency.ts";
import { isSubset, minus, union } from "../core/theory/sets.ts";
import { ABSENT, type Attribute, type Facts, NULL, type Subject, tupleOf } from "./facts.ts";
import { isNumeric, plainNumber } from "./matching/formats.ts";
import { type FilledTable, TooManyRows, fill, rowKey } from "./tables.ts";

const FACTS_TABLE = "nflab_facts_";

type Row = Map<string, Cell>;

/** Reads the facts from a database that holds the setup. */
export function readFacts(
  db: Connection,
  { probes, brief, severity }: Exercise,
  goal: Goal,
): Facts {
  const { results, setupTables } = asExerciseFault("exercise.yaml: facts", () =>
    runQueries(db, factQueries(goal), !brief),
  );
  const rows: Row[] = [];
  const subjects = results.map((result) => addSubject(result, rows));
  const columns = results.flatMap((it) => it.columns);
  const names = union(columns.map(({ name }) => name));
  requireKnown([...namedBy(goal), ...probes.flatMap(attributesNamedBy)], names);
  if (subjects.length > 1) addDetermined(rows, subjects, goal);
  const attributes = columns
    .filter((column) => columns.find(({ name }) => name === column.name) === column)
    .map((column) => attributeOf(column, rows));
  return { goal, rubric: severity, names, attributes, rows, subjects, setupTables };
}

function runQueries(
  db: Connection,
  queries: string[],
  withSetup: boolean,
): { results: FilledTable[]; setupTables: FilledTable[] } {
  return rolledBack(db, () => {
    for (const [at, query] of queries.entries()) {
      db.query(`create temp table ${FACTS_TABLE}${at} as ${query}`);
    }
    const catalog = readCatalog(db);
    const results = catalog
      .filter(({ kind, name }) => kind === "temporary" && name.startsWith(FACTS_TABLE))
      .map((table, at) => fill(db, { ...table, name: queries[at] ?? "" }));
    const empty = results.findIndex(({ rows }) => rows.length === 0);
    if (empty >= 0) {
      const query = queries.length > 1 ? `query ${empty + 1}` : "the query";
      throw new ExerciseError(`exercise.yaml: facts: ${query} returns no rows. Fill the setup.`);
    }
    const tables = withSetup ? catalog.filter(({ kind }) => kind === "table") : [];
    return { results, setupTables: tables.map((table) => fill(db, table)) };
  });
}

function addSubject({ columns, rows }: FilledTable, facts: Row[]): Subject {
  const names = columns.map(({ name }) => name);
  const subject: Subject = { names, start: facts.length, counts: [] };
  const places = new Map<string, number>();
  for (const row of rows) {
    const key = rowKey(row);
    const at = places.get(key) ?? places.size;
    subject.counts[at] = (subject.counts[at] ?? 0) + 1;
    if (at < places.size) continue;
    places.set(key, at);
    const fact: Row = new Map();
    names.forEach((name, column) => fact.set(name, row[column] ?? null));
    facts.push(fact);
  }
  return subject;
}

/** Gives a comment the title of its post, say, so that a table which holds both can be judged. */
function addDetermined(rows: Row[], subjects: Subject[], { dependencies }: Goal): void {
  const rowsOf = ({ start, counts }: Subject): Row[] => rows.slice(start, start + counts.length);
  const held = new Map(subjects.map((it) => [it, it.names]));
  for (let isGrowing = true; isGrowing;) {
    isGrowing = false;
    for (const { from, to } of dependencies) {
      for (const source of subjects.filter(({ names }) => isSubset(from, names))) {
        const offered = to.filter((name) => source.names.includes(name));
        for (const [subject, names] of held) {
          const added = minus(offered, names);
          if (added.length === 0 || !isSubset(from, names)) continue;
          copyValues(rowsOf(source), rowsOf(subject), from, added);
          held.set(subject, [...names, ...added]);
          isGrowing = true;
        }
      }
    }
  }
}

function copyValues(source: Row[], target: Row[], by: readonly string[], names: string[]): void {
  const index = new Map(source.map((row) => [rowKey(tupleOf(row, by)), row]));
  for (const row of target) {
    const key = tupleOf(row, by);
    const found = key.includes(null) ? new Map() : index.get(rowKey(key));
    if (found) for (const name of names) row.set(name, found.get(name) ?? null);
  }
}

function attributeOf({ name, sql, type, kind }: Column, rows: Row[]): Attribute {
  const codes = new Int32Array(rows.length);
  const attribute: Attribute = { name, sql, type, kind, cells: [], values: [], codes };
  const known = new Map<string, number>();
  const hasScale = isNumeric(kind) && kind !== "integer";
  rows.forEach((row, at) => {
    const cell = row.get(name);
    if (cell !== undefined) attribute.cells.push(cell);
    if (cell === undefined || cell === null)
      return void (codes[at] = cell === null ? NULL : ABSENT);
    const key = hasScale ? plainNumber(cell) : cell;
    if (!known.has(key)) known.set(key, attribute.values.push(cell));
    codes[at] = known.get(key) ?? NULL;
  });
  return attribute;
}

function namedBy(goal: Goal): string[] {
  return [
    ...mentionedIn([
      ...goal.dependencies,
      ...goal.multivalued,
      ...goal.mayLose,
      ...goal.references,
    ]),
    ...goal.derived,
    ...(goal.surrogates ?? []),
  ];
}

function requireKnown(used: string[], names: string[]): void {
  const [unknown] = minus(used, names);
  if (unknown === undefined) return;
  throw new ExerciseError(
    `exercise.yaml: "${unknown}" is not a column of facts. Use one of: ${names.join(", ")}.`,
  );
}

/** Does work on the exercise's own SQL, where an error is the author's and not the learner's. */
function asExerciseFault<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SqlError || error instanceof TooManyRows)) throw error;
    throw new ExerciseError(`${place}: ${error.message}`);
  }
}
