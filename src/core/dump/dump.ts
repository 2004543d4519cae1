import type { Connection } from "../database/connection.ts";
import { ADDITIONS, COMMENTS } from "./additions.ts";
import { DEFINITIONS } from "./definitions.ts";
import { type Piece, inOrder } from "./order.ts";
import { isOwn, isOwnTable } from "./queries.ts";

export interface Dump {
  sql: string;
  /** What the database has and the script does not, in Postgres's words. */
  omitted: string[];
}

/** Names are printed in full, and values in forms that any Postgres reads back exactly. */
const SETTINGS = `set local session authorization postgres; set local role none;
  set local search_path = ''; set local datestyle = iso; set local intervalstyle = postgres;
  set local extra_float_digits = 3; set local bytea_output = hex`;

const PREAMBLE = `-- A database from the playground of Normal Form Lab. To load it into an empty database:
--   psql -d DATABASE -f THIS_FILE
-- Whoever loads it owns all of it. Roles are created with no password and cannot log in.

SET client_encoding = 'UTF8';
SET check_function_bodies = false;`;

const TABLES = `select c.oid::regclass, string_agg(quote_ident(attname), ', ' order by attnum)
  from pg_class c left join pg_attribute
    on attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
  where relkind = 'r' and ${isOwnTable("c.oid")} group by c.oid order by c.oid`;

const RARE_CATALOGS = [
  ...["pg_cast", "pg_operator", "pg_opfamily", "pg_ts_config", "pg_ts_dict", "pg_event_trigger"],
  ...["pg_publication", "pg_foreign_server", "pg_largeobject_metadata", "pg_default_acl"],
];

const OMITTED = [
  `select pg_describe_object('pg_class'::regclass, oid, 0) from pg_class
    where oid >= 16384 and (relkind not in ('r', 'p', 'v', 'm', 'S', 'i', 'I', 'c', 't')
      or relpersistence = 't' and relkind in ('r', 'v'))`,
  ...RARE_CATALOGS.map((catalog) => {
    const known = catalog.replace("_metadata", "");
    return `select pg_describe_object('${known}'::regclass, x.oid, 0) from ${catalog} x
      where ${isOwn(known, "x.oid")} and not exists (select from pg_depend
        where classid = '${known}'::regclass and objid = x.oid and deptype = 'i')`;
  }),
].join(" union all ");

/**
 * The database as a script for psql. PGlite's own pg_dump is older than its Postgres, and refuses
 * it. This changes settings, so it must be called in a transaction that is then rolled back.
 */
export function dumpDatabase(db: Connection): Dump {
  db.query(SETTINGS);
  const read = (query: string): Piece[] =>
    db.query(query).rows.flatMap(([key = null, sql]) => (sql ? { key, sql: `${sql};` } : []));
  const pieces = [...DEFINITIONS.flatMap(read), ...rowsOf(db), ...ADDITIONS.flatMap(read)];
  const made = new Set(pieces.map(({ key }) => key));
  const comments = read(COMMENTS).filter(({ key }) => made.has(key));
  const omitted = db.query(OMITTED).rows.map(([name]) => name ?? "");
  const parts = [
    PREAMBLE,
    ...omitted.map((name) => `-- Not included: ${name.replace(/\s+/g, " ")}`),
    ...[...inOrder(db, pieces), ...comments].map(({ sql }) => sql),
    "RESET check_function_bodies;\n",
  ];
  return { sql: parts.join("\n\n"), omitted };
}

function rowsOf(db: Connection): Piece[] {
  return db.query(TABLES).rows.flatMap(([table, columns]) => {
    const copy = `COPY ${table}${columns ? ` (${columns})` : ""}`;
    const rows = db.query(`${copy} TO STDOUT`).rows.join("");
    return rows ? { key: null, sql: `${copy} FROM stdin;\n${rows}\\.` } : [];
  });
}
