import type { Column } from "../../core/database/catalog.ts";
import { sameSet, union } from "../../core/theory/sets.ts";
import type { Attribute } from "../facts.ts";
import { affinity } from "../matching/affinity.ts";
import { isDistinctive, plainNumber } from "../matching/lens.ts";
import { type Model, distance, isExplained } from "../model.ts";
import { type FilledTable, cellsOf, uniqueKeys, valuesOf } from "../tables.ts";
import { listAt, ownersOf } from "./owners.ts";

/** Columns of one table in which values are not one to a cell. */
export interface Packing {
  form: "cell" | "columns";
  table: FilledTable;
  columns: string[];
  attributes: string[];
}

const SAMPLED_CELLS = 100;

/** Lists, arrays, JSON and compound text. */
export function packedCells(model: Model): Packing[] {
  const isWhole = distance(model) === 0;
  return model.tables.flatMap((table) =>
    table.columns.flatMap((column): Packing[] => {
      const canPack = column.kind === "text" || column.kind === "collection";
      if (!canPack || column.filledBy === "expression") return [];
      if (isWhole && isExplained(model, table, column.name)) return [];
      const attributes = isWhole ? leftOver(model, table, column) : packedIn(model, table, column);
      return attributes ? [{ form: "cell", table, columns: [column.name], attributes }] : [];
    }),
  );
}

interface Contents {
  /** The attribute values found in a cell. */
  found: string[];
  /** What is left of the cell without them. */
  rest: string;
}

function unpack(model: Model, table: FilledTable, column: Column): Contents[] {
  const spellings = model.facts.attributes.flatMap(({ values }) => values);
  const longestFirst = [...new Set(spellings)].filter(Boolean).sort((a, b) => b.length - a.length);
  return valuesOf(table, column.name)
    .slice(0, SAMPLED_CELLS)
    .map((cell) => {
      let rest = cell;
      const found = longestFirst.filter((value) => {
        const before = rest;
        for (const form of [value, plainNumber(value)]) {
          if (rest.includes(form)) rest = rest.replace(wholeValue(form), " ");
        }
        return rest !== before;
      });
      return { found, rest };
    });
}

function wholeValue(value: string): RegExp {
  const escaped = value.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`(?<![\\p{L}\\p{N}])${escaped}(?![\\p{L}\\p{N}])`, "gu");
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
  const own = valuesOf(table, column.name);
  const isPlain = model.facts.attributes.some((attribute) => {
    const { exact } = affinity(table, column, attribute);
    const known = new Set(attribute.values.map(exact.fact));
    return own.every((value) => known.has(exact.stored(value)));
  });
  if (isPlain) return undefined;
  const cells = unpack(model, table, column);
  const isPacked = column.kind === "collection" || cells.some(({ found }) => found.length > 1);
  const doubtful = union(model.missing, ...model.differences.map(({ part }) => part.attributes));
  const inside = mostlyIn(model, cells).map(({ name }) => name);
  const matters = !model.join.lossless || inside.some((name) => doubtful.includes(name));
  if (isPacked && inside.length > 0 && matters) return inside;
  return !model.join.lossless && listsKeys(model, own) ? [] : undefined;
}

/** A list of another table's ids. */
function listsKeys(model: Model, cells: string[]): boolean {
  const lists = cells.map((cell) => cell.match(/[\w-]+/g) ?? []);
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
  const cells = unpack(model, table, column);
  const isPlural = cells.some(({ found }) => found.length > 1);
  const inside = mostlyIn(model, cells).filter(
    (it) => isDistinctive(it) || (isPlural && listsRowByRow(model, table, column, it)),
  );
  const own = valuesOf(table, column.name);
  const isFromSetup = model.facts.setupTables.some((setup) =>
    setup.columns.some(({ name }) => sameSet(valuesOf(setup, name), own)),
  );
  const isList = (cell: Contents): boolean =>
    inside.some(({ values }) => cell.found.filter((it) => values.includes(it)).length > 1);
  const isBare = cells.every(({ rest }) => !/[\p{L}\p{N}]/u.test(rest));
  const isPacked = isFromSetup ? isPlural : isBare && cells.some(isList);
  return isPacked && inside.length > 0 ? inside.map(({ name }) => name) : undefined;
}

/** Short values turn up in any text, so each cell must hold just those that its own row has. */
function listsRowByRow(
  model: Model,
  table: FilledTable,
  column: Column,
  attribute: Attribute,
): boolean {
  const patterns = attribute.values.map((value) => ({ value, pattern: wholeValue(value) }));
  const found = cellsOf(table, column.name)
    .slice(0, SAMPLED_CELLS)
    .map((cell) => patterns.filter((it) => cell?.match(it.pattern)).map(({ value }) => value));
  return (
    found.some((items) => items.length > 1) &&
    ownersOf(model, table, attribute.name).some((owners) =>
      found.every((items, row) => sameSet([...listAt(owners, row)], items)),
    )
  );
}
