import type { Column } from "../../core/database/catalog.ts";
import type { Cell } from "../../core/database/connection.ts";
import { union } from "../../core/theory/sets.ts";
import type { Attribute } from "../facts.ts";
import { affinity } from "../matching/affinity.ts";
import { fieldOf, isCounter, isDistinctive } from "../matching/fields.ts";
import { declaredLinks, forwards } from "../matching/links.ts";
import { type Model, attributesInColumn, isExplained, isWhole, partsIn } from "../model/model.ts";
import { statedIn, valueAt } from "../model/stated.ts";
import { type FilledTable, rowKey } from "../tables.ts";
import { checkboxes } from "./checkboxes.ts";
import { listAt, ownersOf } from "./owners.ts";
import type { Packing } from "./packed-cells.ts";

/** Lists that are spread over the columns of one row: phone1 to phone3, or a flag for each value. */
export function numberedColumns(model: Model): Packing[] {
  return model.tables.flatMap((table): Packing[] => {
    const groups = model.facts.attributes
      .map((it) => ({
        name: it.name,
        columns: union(spread(model, table, it), checkboxes(model, table, it)),
      }))
      .filter(({ columns }) => columns.length > 1);
    if (groups.length === 0) return [];
    const columns = union(...groups.map((group) => group.columns));
    return [{ form: "columns", table, columns, attributes: groups.map((it) => it.name) }];
  });
}

/** The columns that each hold some of the values that the facts give to the row's owner. */
function spread(model: Model, table: FilledTable, attribute: Attribute): string[] {
  const givesAll = isWhole(model);
  const open = table.columns
    .filter(
      (column) =>
        attributesInColumn(model, table, column.name).every((name) => name === attribute.name) &&
        !isCounter(fieldOf(column, table)) &&
        !(givesAll && isExplained(model, table, column.name)),
    )
    .flatMap((column) => {
      const read = readerOf(model, table, column, attribute);
      return read ? [{ name: column.name, read }] : [];
    });
  if (open.length < 2 || (givesAll && attribute.kind === "boolean")) return [];
  // Beside a design that is whole, small numbers are a list only if every cell says so.
  const isDoubtful = givesAll && !isDistinctive(attribute);
  const read = open
    .map(({ name, read }) => ({ name, cells: table.rows.map((_, row) => read(row)) }))
    .filter(({ cells }) => !isDoubtful || new Set(cells).size > 1);

  return ownersOf(model, table, attribute.name).flatMap((owners) => {
    const members = read.flatMap(({ name, cells }) => {
      const hits = cells.flatMap((value, row) =>
        listAt(owners, row).has(value) ? [rowKey([owners.ofRows[row] ?? null, value])] : [],
      );
      const needed = (isDoubtful ? 1 : 0.8) * cells.filter(Boolean).length;
      return hits.length > 0 && hits.length >= needed ? [{ name, hits }] : [];
    });
    const wanted = [...owners.lists.values()].reduce((sum, list) => sum + list.size, 0);
    const covered = new Set(members.flatMap(({ hits }) => hits)).size;
    const needsSeveral = members.every(({ hits }) => hits.length < covered);
    const enough = covered >= (givesAll ? 1 : 0.6) * wanted;
    return needsSeveral && enough ? members.map(({ name }) => name) : [];
  });
}

/** Reads a column as the attribute, through its foreign key if it has one, unless it is plainly not. */
function readerOf(
  model: Model,
  table: FilledTable,
  column: Column,
  attribute: Attribute,
): ((row: number) => Cell) | undefined {
  const field = fieldOf(column, table);
  if (field.values.length === 0) return undefined;
  const link = declaredLinks(model.tables).find(
    (it) => it.from === table && it.columns.join() === column.name,
  );
  if (link) {
    const home = partsIn(model, link.to).find((it) => it.holdings.has(attribute.name));
    const { targets } = forwards(link);
    if (home) return (row) => valueAt(statedIn(home, attribute.name), targets[row] ?? -1);
    if (isExplained(model, table, column.name)) return undefined;
  }
  const { read } = affinity(field, attribute).conversion;
  if (!field.values.slice(0, 20).some((it) => read(it.trim()))) return undefined;
  const meant = field.values.map((it) => attribute.values[(read(it.trim()) ?? 0) - 1] ?? it);
  return (row) => meant[(field.codes[row] ?? 0) - 1] ?? null;
}
