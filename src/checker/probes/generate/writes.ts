import type { Cell } from "../../../core/database/connection.ts";
import { quoteLiteral } from "../../../core/database/quote.ts";
import { type Row, type Shape, isNumber } from "./shapes.ts";
import { type State, columnsOf, isLegal, matches, pick, rowsOf } from "./state.ts";

/** A generated INSERT, UPDATE or DELETE. */
export interface Write {
  verb: "insert" | "update" | "delete";
  shape: Shape;
  /** The rows to insert, or the keys of the rows to update or delete. */
  rows: Row[];
  /** What an update sets. */
  set?: Row;
}

/** What tells a row from the others in `rows`: its key, its first column, or else all of it. */
export function addressOf(shape: Shape, rows: Row[], row: Row): Row {
  const known = columnsOf(shape).filter((name) => name in row);
  if (shape.key.length > 0 && shape.key.every((name) => name in row)) return pick(row, shape.key);
  const first = pick(row, known.slice(0, 1));
  return rows.filter((it) => matches(it, first)).length === 1 ? first : pick(row, known);
}

/** The rows of a table that a write takes out, and those that it puts in. */
export function effectOf(state: State, write: Write): { gone: Row[]; added: Row[] } {
  const { verb, shape, rows, set } = write;
  if (verb === "insert") return { gone: [], added: rows };
  const gone = rowsOf(state, shape.name).filter((row) => rows.some((it) => matches(row, it)));
  return { gone, added: set ? gone.map((row) => ({ ...row, ...set })) : [] };
}

/** The rows after a write, unless it finds no row, or breaks a key or a foreign key. */
export function applied(shapes: Shape[], state: State, write: Write): State | undefined {
  const { name } = write.shape;
  const { gone, added } = effectOf(state, write);
  if (write.verb !== "insert" && gone.length < write.rows.length) return undefined;
  const left = rowsOf(state, name).filter((row) => !gone.includes(row));
  const next = new Map(state).set(name, [...left, ...added]);
  const touched = shapes.filter(
    (it) => it === write.shape || it.references.some(({ table }) => table === name),
  );
  return isLegal(touched, next) ? next : undefined;
}

export function writeSql({ verb, shape, rows, set = {} }: Write): string {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const value = (row: Row, name: string): string => literal(shape, name, row[name] ?? null);
  if (verb === "insert") {
    const ordered = columnsOf(shape).filter((name) => columns.includes(name));
    const overrides = shape.fields.some((it) => it.identityAlways && columns.includes(it.name));
    const tuples = rows.map((row) => `(${ordered.map((name) => value(row, name)).join(", ")})`);
    return [
      `insert into ${shape.name} (${ordered.join(", ")})${overrides ? " overriding system value" : ""}`,
      `values ${tuples.join(",\n       ")}`,
    ].join("\n");
  }
  const test = (row: Row): string =>
    Object.keys(row)
      .map((name) => (row[name] === null ? `${name} is null` : `${name} = ${value(row, name)}`))
      .join(" and ");
  const [only = ""] = columns;
  const where =
    rows.length > 1 && columns.length === 1 && rows.every((row) => row[only] !== null)
      ? `${only} in (${rows.map((row) => value(row, only)).join(", ")})`
      : rows.map(test).join("\n   or ");
  if (verb === "delete") return `delete from ${shape.name} where ${where}`;
  const assignments = Object.keys(set).map((name) => `${name} = ${value(set, name)}`);
  return `update ${shape.name} set ${assignments.join(", ")}\nwhere ${where}`;
}

function literal({ fields }: Shape, column: string, cell: Cell): string {
  const field = fields.find(({ name }) => name === column);
  if (cell === null || !field) return quoteLiteral(cell);
  if (field.kind === "boolean") return String(cell === "t");
  return isNumber(field) && /^-?[\d.]+$/.test(cell) ? cell : quoteLiteral(cell);
}
