import {
  type Cell,
  type Connection,
  SqlError,
  attemptWrite,
} from "../../core/database/connection.ts";
import { ExerciseError } from "../../core/exercises/exercise.ts";
import { intersect, isSubset } from "../../core/theory/sets.ts";
import { fullestFact } from "../evidence/legal-facts.ts";
import type { Model } from "../model.ts";
import { Writer, parentsOf } from "../sql/write.ts";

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
  if (!isSubset(names, model.facts.names)) {
    throw new ExerciseError(
      `exercise.yaml: a probe writes ${names.join(", ")}. Use columns of facts.`,
    );
  }
  const writer = new Writer(db, model.facts);
  const before = fullestFact(model.facts);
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
    .filter(({ carries }) => intersect(carries, names).some((name) => after.get(name) !== null))
    .find(({ part, carries }) => {
      const found = attemptWrite(
        db,
        `select from ${part.table.sql} where ${writer.where(part, after, carries)}`,
      );
      return found instanceof SqlError || found.rows.length === 0;
    });
  const message = `${unlisted?.part.table.name} has no row for that value`;
  return { sql, refusal: unlisted && new SqlError({ code: "23503", message }) };
}
