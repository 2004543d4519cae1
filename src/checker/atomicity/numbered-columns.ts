import type { Column } from "../../core/database/catalog.ts";
import type { Cell } from "../../core/database/connection.ts";
import { union } from "../../core/theory/sets.ts";
import type { Attribute } from "../facts.ts";
import { affinity, isCounter } from "../matching/affinity.ts";
import { isDistinctive } from "../matching/lens.ts";
import { declaredLinks, walk } from "../matching/links.ts";
import { type Model, attributesInColumn, distance, isExplained, partsIn } from "../model.ts";
import { type FilledTable, cellOf, cellsOf, rowKey } from "../tables.ts";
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
  const isWhole = distance(model) === 0;
  const open = table.columns.filter(
    (column) =>
      attributesInColumn(model, table, column.name).every((name) => name === attribute.name) &&
      !isCounter(table, column) &&
      !(isWhole && isExplained(model, table, column.name)),
  );
  if (open.length < 2 || (isWhole && attribute.kind === "boolean")) return [];
  // Beside a design that is whole, small numbers are a list only if every cell says so.
  const isDoubtful = isWhole && !isDistinctive(attribute);
  const read = open
    .map((column) => ({ name: column.name, cells: readAs(model, table, column, attribute) }))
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
    const enough = covered >= (isWhole ? 1 : 0.6) * wanted;
    return needsSeveral && enough ? members.map(({ name }) => name) : [];
  });
}

/** A column's cells as values of the attribute, looked up through its foreign key if it has one. */
function readAs(model: Model, table: FilledTable, column: Column, attribute: Attribute): Cell[] {
  for (const link of declaredLinks(model.tables)) {
    if (link.from !== table || link.columns.join() !== column.name) continue;
    const stored = partsIn(model, link.to).find((it) => it.columns.has(attribute.name));
    const name = stored?.columns.get(attribute.name);
    const { follow } = walk(link, false);
    if (name) return table.rows.map((row) => cellOf(link.to, follow(row), name));
  }
  const { exact } = affinity(table, column, attribute);
  const spelling = new Map(attribute.values.map((value) => [exact.fact(value), value]));
  return cellsOf(table, column.name).map(
    (cell) => cell && (spelling.get(exact.stored(cell.trim())) ?? cell),
  );
}
