import type { Column } from "../../core/database/catalog.ts";
import { sameSet, union } from "../../core/theory/sets.ts";
import type { Attribute } from "../facts.ts";
import { affinity } from "../matching/affinity.ts";
import { fieldOf, isDistinctive } from "../matching/fields.ts";
import { type Model, holdingsIn, isExplained, isWhole } from "../model/model.ts";
import { type FilledTable, cellsOf, uniqueKeys, valuesOf } from "../tables.ts";
import { type Contents, SAMPLED_CELLS, contentsOf, unpack } from "./contents.ts";
import { listAt, ownersOf } from "./owners.ts";

/** Columns of one table in which values are not one to a cell. */
export interface Packing {
  form: "cell" | "columns";
  table: FilledTable;
  columns: string[];
  attributes: string[];
}

/** Lists, arrays, JSON and compound text. */
export function packedCells(model: Model): Packing[] {
  const givesAll = isWhole(model);
  return model.tables.flatMap((table) =>
    table.columns.flatMap((column): Packing[] => {
      const canPack = column.kind === "text" || column.kind === "collection";
      if (!canPack || column.filledBy === "expression") return [];
      if (givesAll && isExplained(model, table, column.name)) return [];
      if (fieldOf(column, table).values.length === 0) return [];
      const attributes = givesAll ? leftOver(model, table, column) : packedIn(model, table, column);
      return attributes ? [{ form: "cell", table, columns: [column.name], attributes }] : [];
    }),
  );
}

/** The attributes of which the cells hold at least half of the values. */
function mostlyIn(model: Model, cells: Contents[]): Attribute[] {
  const found = new Set(cells.flatMap((cell) => cell.found));
  return model.facts.attributes.filter(({ values }) => {
    const share = values.filter((value) => found.has(value)).length;
    return share > 0 && share >= Math.min(values.length, SAMPLED_CELLS) / 2;
  });
}

/** In a design that does not give back the facts, any column that packs them is the cause. */
function packedIn(model: Model, table: FilledTable, column: Column): string[] | undefined {
  const field = fieldOf(column, table);
  const own = field.values;
  // A column that has the values of one attribute, or nearly, holds single values.
  const held = holdingsIn(model, table, column.name);
  if (held.some((it) => it.field !== field || it.conversion.kind !== "plain")) return undefined;
  const others = own
    .slice(0, SAMPLED_CELLS)
    .filter((it) =>
      model.facts.attributes.every((attribute) => !affinity(field, attribute).conversion.read(it)),
    );
  if (others.length === 0) return undefined;
  const cells = contentsOf(field, model.facts);
  const isList = ({ found, rest }: Contents): boolean =>
    found.length > 1 &&
    (held.length === 0 ||
      held.some((it) => found.filter((value) => it.conversion.read(value)).length > 1) ||
      !/\p{L}/u.test(rest));
  const isPacked = column.kind === "collection" || cells.some(isList);
  const doubtful = union(model.missing, ...model.differences.map(({ part }) => part.attributes));
  const inside = mostlyIn(model, cells).map(({ name }) => name);
  const matters = model.lossy || inside.some((name) => doubtful.includes(name));
  if (isPacked && inside.length > 0 && matters) return inside;
  return model.lossy && listsKeys(model, own) ? [] : undefined;
}

/** A list of another table's ids. */
function listsKeys(model: Model, cells: string[]): boolean {
  const lists = cells.slice(0, SAMPLED_CELLS).map((cell) => cell.match(/[\w-]+/g) ?? []);
  if (!lists.some((items) => items.length > 1)) return false;
  return model.tables.some((table) =>
    uniqueKeys(table).some(([key, ...more]) => {
      const ids = new Set(key === undefined || more.length > 0 ? [] : valuesOf(table, key));
      return lists.flat().every((item) => ids.has(item));
    }),
  );
}

/**
 * In a design that is otherwise whole, a column of the learner's own may mention the facts. It is
 * a fault only if it is the setup's packed column, not yet dropped, or a bare list.
 */
function leftOver(model: Model, table: FilledTable, column: Column): string[] | undefined {
  const cells = contentsOf(fieldOf(column, table), model.facts);
  const isPlural = cells.some(({ found }) => found.length > 1);
  const inside = mostlyIn(model, cells).filter(
    (it) => isDistinctive(it) || (isPlural && listsRowByRow(model, table, column, it)),
  );
  if (inside.length === 0) return undefined;
  const own = new Set(fieldOf(column, table).values);
  const isFromSetup = model.facts.setupTables.some((setup) =>
    setup.columns.some((it) => {
      const { values } = fieldOf(it, setup);
      return values.length === own.size && values.every((value) => own.has(value));
    }),
  );
  const isList = (cell: Contents): boolean =>
    inside.some(({ values }) => cell.found.filter((it) => values.includes(it)).length > 1);
  const isBare = cells.every(({ rest }) => !/[\p{L}\p{N}]/u.test(rest));
  const isPacked = isFromSetup ? isPlural : isBare && cells.some(isList);
  return isPacked ? inside.map(({ name }) => name) : undefined;
}

/** Short values turn up in any text, so each cell must hold just those that its own row has. */
function listsRowByRow(
  model: Model,
  table: FilledTable,
  column: Column,
  attribute: Attribute,
): boolean {
  const found = cellsOf(table, column.name)
    .slice(0, SAMPLED_CELLS)
    .map((cell) =>
      unpack(cell ?? "", model.facts).found.filter((it) => attribute.values.includes(it)),
    );
  return (
    found.some((items) => items.length > 1) &&
    ownersOf(model, table, attribute.name).some((owners) =>
      found.every((items, row) => sameSet([...listAt(owners, row)], items)),
    )
  );
}
