import type { Column } from "../../core/database/catalog.ts";
import { sameName } from "../matching/names.ts";
import { pinOf } from "../matching/pins.ts";
import type { FilledTable } from "../tables.ts";
import { type Model, attributesInColumn } from "./model.ts";

/** A column that has the name of one attribute, and holds another. */
export interface Misnamed {
  table: FilledTable;
  column: Column;
  namedFor: string;
  holds: string[];
  isPinned: boolean;
}

export function misnamedColumns(model: Model): Misnamed[] {
  return model.tables.flatMap((table) =>
    table.columns.flatMap((column) => {
      const namedFor = model.facts.names.find((name) => sameName(name, column.name));
      const holds = namedFor ? attributesInColumn(model, table, column.name) : [];
      if (!namedFor || holds.length === 0 || holds.includes(namedFor)) return [];
      const isPinned = pinOf(column, model.facts) !== undefined;
      return [{ table, column, namedFor, holds, isPinned }];
    }),
  );
}
