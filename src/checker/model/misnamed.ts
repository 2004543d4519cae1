import type { Column } from "../../core/database/catalog.ts";
import type { Holding } from "../matching/holdings.ts";
import { sameName } from "../matching/names.ts";
import { pinOf } from "../matching/pins.ts";
import type { FilledTable } from "../tables.ts";
import { type Model, holdingsIn } from "./model.ts";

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
      const holds = namedFor
        ? holdingsIn(model, table, column.name)
            .filter(isSeen)
            .map((it) => it.attribute.name)
        : [];
      if (!namedFor || holds.length === 0 || holds.includes(namedFor)) return [];
      const isPinned = pinOf(column, model.facts) !== undefined;
      return [{ table, column, namedFor, holds, isPinned }];
    }),
  );
}

/** An empty table that references a column can give it a role which none of its values has. */
function isSeen({ field: { values }, conversion }: Holding): boolean {
  return values.length === 0 || values.some((it) => conversion.read(it) !== undefined);
}
