import type { Connection } from "../../../core/database/connection.ts";
import { quoteLiteral } from "../../../core/database/quote.ts";
import { ExerciseError } from "../../../core/exercises/exercise.ts";
import type { Probe } from "../../../core/exercises/probe.ts";
import { type Field, type Row, type Shape, rowsFrom } from "./shapes.ts";

const NUMBER = /^-?\d+(\.\d+)?$/;

export const split = (names: string): string[] => names.split(",").map((name) => name.trim());

export function checkValues(shapes: Shape[], { values = {} }: Probe): void {
  for (const [names, tuples] of Object.entries(values)) {
    if (!shapes.some((shape) => columnsIn(shape, names)))
      throw new ExerciseError(`no table has ${names}`);
    if (tuples.some((tuple) => tuple.length !== split(names).length))
      throw new ExerciseError(`each item of "${names}" needs one value for each column`);
  }
}

/** A column that the answer makes. Its type is the learner's choice, so only its values are known. */
export function newField(name: string, { values = {} }: Probe): Field {
  const cells = Object.entries(values).flatMap(([names, tuples]) => {
    const at = split(names).findIndex((it) => it === name || it.endsWith(`.${name}`));
    return at < 0 ? [] : tuples.map((tuple) => tuple[at] ?? null);
  });
  if (cells.length === 0) {
    throw new ExerciseError(
      `setup.sql makes no column ${name}. If the answer does, give it \`values\``,
    );
  }
  const all = (pattern: RegExp): boolean => cells.every((it) => it === null || pattern.test(it));
  const field = { name, nullable: false, identityAlways: false };
  if (all(NUMBER)) return { ...field, type: "numeric", kind: "decimal" };
  if (all(/^(true|false)$/)) return { ...field, type: "boolean", kind: "boolean" };
  return { ...field, type: "text", kind: "text" };
}

/** The columns that a key of `values` names, if this table has them all. */
function columnsIn(shape: Shape, names: string): string[] | undefined {
  const prefix = `${shape.name}.`;
  const columns = split(names).map((it) => (it.startsWith(prefix) ? it.slice(prefix.length) : it));
  return columns.every((it) => shape.fields.some(({ name }) => name === it)) ? columns : undefined;
}

/** Of two keys that name one column, the first counts. */
export function listedFor(shape: Shape, { values = {} }: Probe): Row[][] {
  const listed: Row[][] = [];
  for (const [names, tuples] of Object.entries(values)) {
    const columns = columnsIn(shape, names);
    if (!columns || listed.some(([row = {}]) => columns.some((it) => it in row))) continue;
    listed.push(
      tuples.map((tuple) => Object.fromEntries(columns.map((it, at) => [it, tuple[at] ?? null]))),
    );
  }
  return listed;
}

/** Values in Postgres's own spelling, so that equal ones have equal text. */
export function asStored(db: Connection, shape: Shape, rows: Row[]): Row[] {
  const fields = shape.fields.filter(({ name }) => name in (rows[0] ?? {}));
  if (fields.every(({ type }) => type === "text")) return rows;
  const tuples = rows.map((row) =>
    fields.map(({ name, type }) => `${quoteLiteral(row[name] ?? null)}::${type}`),
  );
  return rowsFrom(fields, db.query(`values (${tuples.join("), (")})`).rows);
}
