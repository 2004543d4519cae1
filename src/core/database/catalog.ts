import type { Connection } from "./connection.ts";

/** The family of a type, with domains read as their base type. */
export type Kind =
  | "integer"
  | "decimal"
  | "float"
  | "money"
  | "boolean"
  | "date"
  | "timestamp"
  | "time"
  | "uuid"
  | "enum"
  | "collection"
  | "text"
  | "other";

export interface Column {
  name: string;
  /** The name as it is written in SQL. */
  sql: string;
  type: string;
  kind: Kind;
  notNull: boolean;
  /** Where the value comes from when an INSERT leaves the column out. */
  filledBy: "sequence" | "default" | "expression" | null;
  /** An INSERT may give it a value only with OVERRIDING SYSTEM VALUE. */
  identityAlways: boolean;
  /** For a generated column, the columns that it is computed from. */
  computedFrom: string[];
  comment?: string | null;
  /** Its own and its domain's checks, or its enum's labels, as SQL. */
  checks?: string | null;
}

export interface Index {
  /** For an index on expressions, the columns that they read. */
  columns: string[];
  primary: boolean;
  /** Whether it refuses a repeat in every row: a partial index does not. */
  unique: boolean;
  onExpression: boolean;
}

export interface ForeignKey {
  columns: string[];
  /** The id of the table referenced. */
  target: number;
  targetColumns: string[];
  /** False if it is NOT ENFORCED, or its triggers are disabled. */
  enforced: boolean;
}

export interface Table {
  id: number;
  /** With its schema, unless that is `public`. */
  name: string;
  /** The name as it is written in SQL. */
  sql: string;
  kind: "table" | "view" | "temporary";
  columns: Column[];
  indexes: Index[];
  foreignKeys: ForeignKey[];
}

const names = (table: string, numbers: string): string => `(
  select coalesce(json_agg(a.attname order by n.place), '[]')
  from unnest(${numbers}) with ordinality as n(number, place)
  join pg_attribute a on a.attrelid = ${table} and a.attnum = n.number)`;

/** The numbers of the columns that a stored expression reads. */
const columnsRead = (expression: string): string => `array(
  select distinct m[1]::int2 from regexp_matches(${expression}::text, ':varattno (\\d+)', 'g') m)`;

/** A domain has the category and the output function of its base type. */
const KIND = `case
  when t.typcategory in ('A', 'C') or t.typoutput::text in ('json_out', 'jsonb_out', 'xml_out')
    then 'collection'
  when t.typcategory = 'S' then 'text'
  when t.typcategory = 'E' then 'enum'
  else case t.typoutput::text
    when 'int2out' then 'integer' when 'int4out' then 'integer' when 'int8out' then 'integer'
    when 'numeric_out' then 'decimal' when 'float4out' then 'float' when 'float8out' then 'float'
    when 'cash_out' then 'money' when 'boolout' then 'boolean' when 'date_out' then 'date'
    when 'timestamp_out' then 'timestamp' when 'timestamptz_out' then 'timestamp'
    when 'time_out' then 'time' when 'uuid_out' then 'uuid' else 'other' end end`;

const COLUMNS = `select coalesce(json_agg(json_build_object(
    'name', col.attname, 'sql', quote_ident(col.attname),
    'type', format_type(col.atttypid, col.atttypmod), 'kind', ${KIND},
    'notNull', col.attnotnull or t.typnotnull,
    'filledBy', case
      when col.attgenerated <> '' then 'expression'
      when col.attidentity <> '' or pg_get_expr(d.adbin, c.oid) like 'nextval(%' then 'sequence'
      when d.adbin is not null then 'default' end,
    'comment', col_description(c.oid, col.attnum),
    'checks', case when t.typcategory = 'E'
      then (select string_agg(quote_literal(enumlabel), ', ') from pg_enum where enumtypid = t.oid)
      when c.relchecks > 0 or t.typtype = 'd'
      then (select string_agg(pg_get_constraintdef(k.oid), ' ') from pg_constraint k where k.contype = 'c'
        and (k.conrelid = c.oid and k.conkey = array[col.attnum] or k.contypid = t.oid)) end,
    'identityAlways', col.attidentity = 'a',
    'computedFrom', case when col.attgenerated = '' then '[]'
      else ${names("c.oid", columnsRead("d.adbin"))} end
  ) order by col.attnum), '[]')
  from pg_attribute col
  join pg_type t on t.oid = col.atttypid
  left join pg_attrdef d on d.adrelid = c.oid and d.adnum = col.attnum
  where col.attrelid = c.oid and col.attnum > 0 and not col.attisdropped`;

/** An exclusion constraint whose operators are all `=` is a unique key by another name. */
const INDEXES = `select coalesce(json_agg(json_build_object(
    'columns', ${names("c.oid", `(i.indkey::int2[])[:i.indnkeyatts - 1] || ${columnsRead("i.indexprs")}`)},
    'primary', i.indisprimary, 'onExpression', i.indexprs is not null,
    'unique', i.indisvalid and i.indpred is null and (i.indisunique or i.indisexclusion and (
      select bool_and(o.oprname = '=') from pg_constraint x
      join pg_operator o on o.oid = any (x.conexclop) where x.conindid = i.indexrelid))
  ) order by i.indexrelid), '[]')
  from pg_index i where i.indrelid = c.oid`;

const FOREIGN_KEYS = `select coalesce(json_agg(json_build_object(
    'columns', ${names("c.oid", "k.conkey")}, 'target', k.confrelid::int8,
    'targetColumns', ${names("k.confrelid", "k.confkey")},
    'enforced', k.conenforced and not exists (
      select from pg_trigger g where g.tgconstraint = k.oid and g.tgenabled not in ('O', 'A'))
  ) order by k.oid), '[]')
  from pg_constraint k where k.conrelid = c.oid and k.contype = 'f' and k.conparentid = 0`;

/** Objects made after initdb have an OID of 16384 or more. */
const CATALOG = `select json_build_object(
    'id', c.oid::int8,
    'name', case when s.nspname = 'public' or c.relpersistence = 't' then c.relname::text
      else s.nspname || '.' || c.relname end,
    'sql', c.oid::regclass::text,
    'kind', case when c.relkind in ('v', 'm') then 'view'
      when c.relpersistence = 't' then 'temporary' else 'table' end,
    'columns', (${COLUMNS}), 'indexes', (${INDEXES}), 'foreignKeys', (${FOREIGN_KEYS}))
  from pg_class c join pg_namespace s on s.oid = c.relnamespace
  where c.oid >= 16384 and c.relkind in ('r', 'p', 'v', 'm') and not c.relispartition
  order by c.oid`;

/** Every table and view that SQL has made, in the order they were made. */
export function readCatalog(db: Connection): Table[] {
  return db.query(CATALOG).rows.map(([json]) => JSON.parse(json ?? "") as Table);
}

export function primaryKey(table: Table): string[] | undefined {
  return table.indexes.find((index) => index.primary)?.columns;
}
