import { type Connection, attemptWrite } from "../../core/database/connection.ts";
import { quoteLiteral } from "../../core/database/quote.ts";
import type { Model } from "../model/model.ts";

/** Deletes the rows that the learner added to try a design, so that no probe counts or meets them. */
export function setOwnRowsAside(db: Connection, { tables, compared }: Model): void {
  const deletes = tables.flatMap((table, at) => {
    const rows = compared.flatMap(({ part, own }) => (part.table === table ? own : []));
    if (rows.length === 0) return [];
    // The rows were read in the order in which they are stored.
    const places = db.query(`select ctid from ${table.sql}`).rows;
    const wanted = rows.map((row) => quoteLiteral(places[row]?.[0] ?? null));
    return `t${at} as (delete from ${table.sql} where ctid in (${wanted.join(", ")}))`;
  });
  // In one statement, a row can go together with those that reference it.
  if (deletes.length > 0) attemptWrite(db, `with ${deletes.join(", ")} select`);
}
