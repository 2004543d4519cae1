import type { Connection } from "../../../core/database/connection.ts";
import { quoteLiteral } from "../../../core/database/quote.ts";
import type { Rule } from "../../../core/exercises/probe.ts";
import type { Row, Shape } from "./shapes.ts";
import { type State, columnsOf, rowsOf } from "./state.ts";
import { type Write, effectOf } from "./writes.ts";

export interface Case {
  write: Write;
  /** The places of the rules that it breaks. */
  broken: number[];
}

/**
 * Works out which rules each write would break, without making it. Each table takes one query, in
 * which a WITH of the table's own name stands for its rows after the write.
 */
export function foresee(db: Connection, rules: Rule[], state: State, writes: Write[]): Case[] {
  const cases = new Map<Write, Case>();
  for (const [shape, own] of Map.groupBy(writes, (write) => write.shape)) {
    const present = rowsOf(state, shape.name);
    const effects = own.map((write) => {
      const { gone, added } = effectOf(state, write);
      return { gone: gone.map((row) => present.indexOf(row)), added: added.map(byNumber(shape)) };
    });
    const numbered = present.map(byNumber(shape)).map((row, at) => ({ ...row, at }));
    const json = (value: unknown): string => quoteLiteral(JSON.stringify(value));
    const types = shape.fields.map(({ type }, at) => `c${at} ${type}`).join(", ");
    const columns = shape.fields.map((_, at) => `c${at}`).join(", ");
    const { rows } = db.query(`
      with nflab_rows as materialized (
        select * from json_to_recordset(${json(numbered)}) as t (at int, ${types}))
      select (
        with ${shape.name} (${columnsOf(shape).join(", ")}) as materialized (
          select ${columns} from nflab_rows where at <> all (nflab_write.gone)
          union all select * from json_to_recordset(nflab_write.added) as t (${types}))
        select array[${rules.map(({ brokenBy }) => `exists (${brokenBy}\n)`).join(", ")}])
      from json_to_recordset(${json(effects)}) as nflab_write (gone int[], added json)`);
    for (const [at, write] of own.entries()) {
      const outcome = rows[at]?.[0]?.replace(/\W/g, "") ?? "";
      const broken = [...rules.keys()].filter((rule) => outcome[rule] === "t");
      cases.set(write, { write, broken });
    }
  }
  return writes.flatMap((write) => cases.get(write) ?? []);
}

/** A row whose keys are safe as SQL names, whatever its columns are called. */
function byNumber({ fields }: Shape): (row: Row) => object {
  return (row) => Object.fromEntries(fields.map(({ name }, at) => [`c${at}`, row[name]]));
}
