import { type Table, primaryKey } from "../../../core/database/catalog.ts";
import type { Connection } from "../../../core/database/connection.ts";
import { ExerciseError } from "../../../core/exercises/exercise.ts";
import { CHANGE, type Probe } from "../../../core/exercises/probe.ts";
import {
  type Change,
  type Field,
  type Material,
  type Row,
  type Shape,
  rowsFrom,
} from "./shapes.ts";
import { asStored, checkValues, listedFor, newField, split } from "./values.ts";

const SAMPLE_ROWS = 20;

export function readMaterial(db: Connection, catalog: Table[], probe: Probe): Material {
  const asked = (probe.changes ?? []).map((change) => {
    const [, verb, table = "", columns] = CHANGE.exec(change) ?? [];
    return { verb: verb as Change["verb"], table, columns: columns ? split(columns) : undefined };
  });
  const shapes = new Map<string, Shape>();

  function add(name: string, path: string[] = []): void {
    if (shapes.has(name) || path.includes(name)) return;
    const table = catalog.find(({ sql }) => sql === name);
    const own = asked.filter((it) => it.table === name);
    if (!table && !own.some(({ columns }) => columns)) {
      throw new ExerciseError(
        `setup.sql makes no table ${name}. If the answer does, list its columns`,
      );
    }
    if (probe.rules && own.length > 0 && name.includes(".")) {
      throw new ExerciseError(
        `\`rules\` cannot be tried on ${name}, which is not in schema public`,
      );
    }
    const shape = table ? shapeOf(table, catalog) : blankShape(name);
    const named = [...new Set(own.flatMap(({ columns }) => columns ?? []))];
    const known = (column: string): Field | undefined =>
      shape.fields.find((field) => field.name === column);
    // Columns that an insert leaves out may be ones that the answer drops.
    const isNarrowed = own.some(({ verb, columns }) => verb === "insert" && columns);
    const kept = isNarrowed ? shape.key : shape.fields.map((field) => field.name);
    shape.fields = [...new Set([...kept, ...named])].map((it) => known(it) ?? newField(it, probe));
    shape.listed = listedFor(shape, probe).map((rows) => asStored(db, shape, rows));
    const has = (columns: string[]): boolean => columns.every(known);
    // Where the author lists the values, the rules say which are legal, and not the setup.
    const isLifted = (columns: string[]): boolean =>
      !!probe.rules && columns.every((it) => shape.listed.some(([row = {}]) => it in row));
    const binds = (columns: string[]): boolean => has(columns) && !isLifted(columns);
    shape.uniques = shape.uniques.filter((it) => it === shape.key || binds(it));
    shape.references = shape.references.filter(({ columns }) => binds(columns));
    for (const reference of shape.references) add(reference.table, [...path, name]);
    shapes.set(name, shape);
  }

  for (const name of [...(probe.data ?? []), ...asked.map(({ table }) => table)]) add(name);
  const all = [...shapes.values()];
  checkValues(all, probe);
  const changes = asked.map(({ verb, table, columns }): Change => {
    const shape = shapes.get(table) ?? blankShape(table);
    const names = shape.fields.map(({ name }) => name);
    const usual = verb === "update" ? names.filter((it) => !shape.key.includes(it)) : names;
    return { verb, shape, columns: columns ?? usual };
  });
  const samples = new Map(probe.data ? all.map((it) => [it.name, firstRows(db, it)]) : []);
  return { shapes: all, changes, samples };
}

function firstRows(db: Connection, { name, fields }: Shape): Row[] {
  const columns = fields.map((field) => field.name).join(", ");
  return rowsFrom(fields, db.query(`select ${columns} from ${name} limit ${SAMPLE_ROWS}`).rows);
}

function blankShape(name: string): Shape {
  return { name, fields: [], key: [], uniques: [], references: [], listed: [] };
}

function shapeOf(table: Table, catalog: Table[]): Shape {
  const written = ({ columns }: Table, names: string[]): string[] =>
    names.map((name) => columns.find((it) => it.name === name)?.sql ?? name);
  const key = written(table, primaryKey(table) ?? []);
  return {
    ...blankShape(table.sql),
    fields: table.columns
      .filter(({ filledBy }) => filledBy !== "expression")
      .map(({ sql, type, kind, notNull, identityAlways }) => ({
        ...{ name: sql, type, kind, identityAlways },
        nullable: !notNull,
      })),
    key,
    uniques: table.indexes
      .filter(({ unique }) => unique)
      .map(({ primary, columns }) => (primary ? key : written(table, columns))),
    references: table.foreignKeys.flatMap(({ columns, target, targetColumns }) =>
      catalog
        .filter(({ id }) => id === target)
        .map((parent) => ({
          columns: written(table, columns),
          table: parent.sql,
          targets: written(parent, targetColumns),
        })),
    ),
  };
}
