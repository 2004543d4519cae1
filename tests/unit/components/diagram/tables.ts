import type { Table } from "../../../../src/core/database/catalog.ts";

/** A table with an `id`, a foreign key to each of `targets`, and `more` other columns. */
export function table(id: number, name: string, targets: number[] = [], more = 0): Table {
  const keys = targets.map((_, at) => `ref_${at}`);
  const others = Array.from({ length: more }, (_, at) => `${name}_detail_${at}`);
  return {
    id,
    name,
    kind: "table",
    columns: ["id", ...keys, ...others].map((name) => ({ name, type: "integer" })),
    indexes: [{ columns: ["id"], primary: true, unique: true }],
    foreignKeys: targets.map((target, at) => ({
      columns: [keys[at]],
      target,
      targetColumns: ["id"],
    })),
  } as Table;
}
