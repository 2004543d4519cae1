import type { Column } from "../../core/database/catalog.ts";
import type { Attribute, Facts } from "../facts.ts";
import type { FilledTable } from "../tables.ts";
import { affinity } from "./affinity.ts";
import type { Context, Pins } from "./context.ts";
import { fieldOf } from "./fields.ts";
import type { Reading } from "./holdings.ts";
import { growTree } from "./tree.ts";

/** The attribute that a column's comment names. Any other comment pins nothing. */
export function pinOf({ comment }: Column, facts: Facts): Attribute | undefined {
  return facts.attributes.find(({ name }) => name === comment?.trim());
}

export function readPins(tables: FilledTable[], facts: Facts): Pins {
  const pins: Pins = new Map();
  for (const column of tables.flatMap(({ columns }) => columns)) {
    const attribute = pinOf(column, facts);
    if (attribute) pins.set(column, attribute);
  }
  return pins;
}

/** Makes every pinned column hold its attribute, whatever the values say. */
export function obeyPins(reading: Reading, { pins, tables }: Context): Reading {
  const obeyed = new Map(reading);
  for (const [column, attribute] of pins) {
    const table = tables.find(({ columns }) => columns.includes(column));
    if (!table) continue;
    const roles = [...obeyed].filter(([node]) => node.table === table);
    const holds = roles.some(([, held]) =>
      held.some((it) => it.attribute === attribute && it.field.columns.includes(column)),
    );
    if (holds) continue;
    const [node, held] = roles.at(-1) ?? [growTree(table, []).root, []];
    const field = fieldOf(column, table);
    const rest = held.filter(
      (it) => it.attribute !== attribute && !it.field.columns.includes(column),
    );
    obeyed.set(node, [
      ...rest,
      { field, attribute, conversion: affinity(field, attribute).conversion },
    ]);
  }
  return obeyed;
}
