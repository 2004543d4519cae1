import {
  type Cell,
  type Connection,
  SqlError,
  attemptWrite,
} from "../../core/database/connection.ts";
import { intersect } from "../../core/theory/sets.ts";
import { fullestFact } from "../evidence/legal-facts.ts";
import type { Model } from "../model/model.ts";
import { parentsOf } from "../model/parts.ts";
import { Writer } from "../sql/write.ts";

export interface AttributeWrite {
  sql: string;
  /** Set when the value is not in the lookup table that the design takes it from. */
  refusal?: SqlError;
}

/** An UPDATE that gives one existing fact these values, in whichever tables store them. */
export function writeAttributes(
  db: Connection,
  model: Model,
  values: Record<string, Cell>,
): AttributeWrite {
  const names = Object.keys(values);
  const writer = new Writer(db);
  const before = fullestFact(model.facts, names);
  const after = new Map([...before, ...Object.entries(values)]);
  // Changing the key of a row that others reference would fail for that reason alone.
  const targets = model.parts.filter((part) => {
    const held = intersect(part.attributes, names);
    const isReferenced = model.parts.some((other) => parentsOf(other).includes(part));
    return held.length > 0 && !(isReferenced && intersect(held, part.keys[0] ?? []).length > 0);
  });
  const sql = targets
    .map((part) => {
      const set = writer.assignments(part, after, intersect(part.attributes, names));
      return `update ${part.table.sql} set ${set}\nwhere ${writer.where(part, before, part.keys[0] ?? [])}`;
    })
    .join(";\n");

  const unlisted = targets
    .flatMap((part) => part.references)
    .filter(({ standsFor }) => intersect(standsFor, names).some((name) => after.get(name) !== null))
    .find(({ part, standsFor }) => {
      const found = attemptWrite(
        db,
        `select from ${part.table.sql} where ${writer.where(part, after, standsFor)}`,
      );
      return found instanceof SqlError || found.rows.length === 0;
    });
  const message = `${unlisted?.part.table.name} has no row for that value`;
  return { sql, refusal: unlisted && new SqlError({ code: "23503", message }) };
}
