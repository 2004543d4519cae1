import type { Connection } from "../../core/database/connection.ts";

/** An index in enough detail to tell whether another does its work. */
export interface IndexShape {
  /** The id of its table. */
  table: number;
  /** Its name as it is written in SQL. */
  sql: string;
  definition: string;
  method: string;
  /** For each key, its column. An expression has none. */
  columns: (string | null)[];
  /** For each key, all that decides how it sorts. */
  keys: string[];
  included: string[];
  predicate: string | null;
  unique: boolean;
  /** A constraint owns it or relies on it, so it cannot simply be dropped. */
  needed: boolean;
}

const INDEXES = `select json_build_object(
    'table', i.indrelid::int8, 'sql', i.indexrelid::regclass::text, 'method', m.amname,
    'definition', substring(pg_get_indexdef(i.indexrelid) from ' USING (.*)'),
    'columns', array(select a.attname from generate_series(0, i.indnkeyatts - 1) k
      left join pg_attribute a on a.attrelid = i.indrelid and a.attnum = i.indkey[k] order by k),
    'keys', array(select concat_ws(' ', pg_get_indexdef(i.indexrelid, k + 1, true),
        i.indclass[k], i.indcollation[k], i.indoption[k])
      from generate_series(0, i.indnkeyatts - 1) k order by k),
    'included', array(select pg_get_indexdef(i.indexrelid, k, true)
      from generate_series(i.indnkeyatts + 1, i.indnatts) k),
    'predicate', pg_get_expr(i.indpred, i.indrelid), 'unique', i.indisunique,
    'needed', exists (select from pg_constraint x where x.conindid = i.indexrelid))
  from pg_index i
  join pg_class c on c.oid = i.indexrelid
  join pg_am m on m.oid = c.relam
  where i.indrelid >= 16384 and i.indisvalid
  order by i.indexrelid`;

export function readIndexes(db: Connection): IndexShape[] {
  return db.query(INDEXES).rows.map(([json]) => JSON.parse(json ?? "") as IndexShape);
}
