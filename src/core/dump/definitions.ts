import { isOwnTable, objects, when, withOptions } from "./queries.ts";

const SEQUENCE_OPTIONS = `concat('START ', s.seqstart,
  ${when("s.seqincrement <> 1", "' INCREMENT ' || s.seqincrement")},
  ${when("s.seqmin <> 1 or s.seqincrement < 0", "' MINVALUE ' || s.seqmin")},
  ${when("s.seqmax not in (32767, 2147483647, 9223372036854775807) or s.seqincrement < 0", "' MAXVALUE ' || s.seqmax")},
  ${when("s.seqcache <> 1", "' CACHE ' || s.seqcache")}, ${when("s.seqcycle", "' CYCLE'")})`;

/** A default that calls a function is set later, since the function may need the table. */
const CALLS_FUNCTION = `exists (select from pg_depend where classid = 'pg_attrdef'::regclass
  and objid = d.oid and refclassid = 'pg_proc'::regclass)`;

const COLUMN = `concat(quote_ident(a.attname), ' ', format_type(a.atttypid, a.atttypmod),
  ${when("a.attcollation <> t.typcollation", "' COLLATE ' || a.attcollation::regcollation")},
  case when a.attgenerated <> '' then concat(' GENERATED ALWAYS AS (', pg_get_expr(d.adbin, d.adrelid),
      ')', ${when("a.attgenerated = 's'", "' STORED'")})
    when not ${CALLS_FUNCTION} then ' DEFAULT ' || pg_get_expr(d.adbin, d.adrelid) end,
  (select concat(' GENERATED ', case a.attidentity when 'a' then 'ALWAYS' else 'BY DEFAULT' end,
      ' AS IDENTITY (SEQUENCE NAME ', s.seqrelid::regclass, ' ', ${SEQUENCE_OPTIONS}, ')')
    from pg_depend i join pg_sequence s on s.seqrelid = i.objid and i.classid = 'pg_class'::regclass
    where i.refobjid = a.attrelid and i.refobjsubid = a.attnum and i.deptype = 'i'),
  ${when("a.attnotnull", "' NOT NULL'")})`;

const columnsOf = (relation: string, filter = "true"): string => `(
  select string_agg(e'\\n  ' || ${COLUMN}, ',' order by a.attnum) || e'\\n'
  from pg_attribute a join pg_type t on t.oid = a.atttypid
  left join pg_attrdef d on d.adrelid = a.attrelid and d.adnum = a.attnum
  where a.attrelid = ${relation} and a.attnum > 0 and not a.attisdropped and ${filter})`;

const PARENTS = `(select string_agg(inhparent::regclass::text, ', ' order by inhseqno)
  from pg_inherits where inhrelid = x.oid)`;

const TYPE = `case x.typtype
  when 'e' then format('CREATE TYPE %s AS ENUM (%s)', x.oid::regtype, (select
    string_agg(quote_literal(enumlabel), ', ' order by enumsortorder) from pg_enum where enumtypid = x.oid))
  when 'c' then format('CREATE TYPE %s AS (%s)', x.oid::regtype, ${columnsOf("x.typrelid")})
  when 'r' then (select concat('CREATE TYPE ', x.oid::regtype, ' AS RANGE (SUBTYPE = ', rngsubtype::regtype,
    ', SUBTYPE_DIFF = ' || nullif(rngsubdiff::oid, 0)::regproc, ')') from pg_range where rngtypid = x.oid)
  when 'd' then concat('CREATE DOMAIN ', x.oid::regtype, ' AS ', format_type(x.typbasetype, x.typtypmod),
    ${when("x.typcollation not in (0, 100)", "' COLLATE ' || x.typcollation::regcollation")},
    ' DEFAULT ' || pg_get_expr(x.typdefaultbin, 0), ${when("x.typnotnull", "' NOT NULL'")}) end`;

const AGGREGATE = `(select concat('CREATE AGGREGATE ', x.pronamespace::regnamespace, '.',
    quote_ident(x.proname), '(', coalesce(nullif(pg_get_function_arguments(x.oid), ''), '*'),
    ') (SFUNC = ', aggtransfn, ', STYPE = ', aggtranstype::regtype,
    ', FINALFUNC = ' || nullif(aggfinalfn::oid, 0)::regproc, ${when("aggfinalextra", "', FINALFUNC_EXTRA'")},
    ', INITCOND = ' || quote_literal(agginitval), ')')
  from pg_aggregate where aggfnoid = x.oid)`;

/** Nothing is made twice: a type makes its own array and constructors, and a table its row type. */
const isNotImplied = (catalog: string): string => `not exists (select from pg_depend
  where classid = '${catalog}'::regclass and objid = x.oid and objsubid = 0 and deptype = 'i'
    and (refclassid, refobjid) <> (classid, objid))`;

/** What must exist before the rows. */
export const DEFINITIONS: string[] = [
  objects(
    "pg_authid",
    `format('DO %L', format('BEGIN IF to_regrole(%L) IS NULL THEN CREATE ROLE %I; END IF; END',
      quote_ident(x.rolname), x.rolname))`,
  ),
  objects(
    "pg_namespace",
    "format('CREATE SCHEMA IF NOT EXISTS %I', x.nspname)",
    "where x.nspname !~ '^pg_'",
  ),
  objects(
    "pg_extension",
    "format('CREATE EXTENSION IF NOT EXISTS %I SCHEMA %s', x.extname, x.extnamespace::regnamespace)",
  ),
  objects(
    "pg_collation",
    `format('CREATE COLLATION %s (PROVIDER = %s, LOCALE = %L, DETERMINISTIC = %s)', x.oid::regcollation,
      case x.collprovider when 'i' then 'icu' when 'b' then 'builtin' else 'libc' end,
      coalesce(x.colllocale, x.collcollate), x.collisdeterministic::text)`,
  ),
  objects("pg_type", TYPE, `where ${isNotImplied("pg_type")}`),
  objects(
    "pg_class",
    `format('CREATE SEQUENCE %s AS %s %s', x.oid::regclass, s.seqtypid::regtype, ${SEQUENCE_OPTIONS})`,
    `join pg_sequence s on s.seqrelid = x.oid where ${isNotImplied("pg_class")}`,
  ),
  objects(
    "pg_proc",
    `case x.prokind when 'a' then ${AGGREGATE} else rtrim(pg_get_functiondef(x.oid), e'\\n') end`,
    `where ${isNotImplied("pg_proc")}`,
  ),
  objects(
    "pg_class",
    `concat('CREATE ', ${when("x.relpersistence = 'u'", "'UNLOGGED '")}, 'TABLE ', x.oid::regclass,
      ' (', ${columnsOf("x.oid", "(a.attislocal or x.relispartition)")}, ')',
      ${when("not x.relispartition", `' INHERITS (' || ${PARENTS} || ')'`)},
      ' PARTITION BY ' || pg_get_partkeydef(x.oid), ${withOptions("x.reloptions")},
      ${when(
        "x.relispartition",
        `format(e';\\nALTER TABLE %s ATTACH PARTITION %s %s', ${PARENTS}, x.oid::regclass,
          pg_get_expr(x.relpartbound, x.oid))`,
      )})`,
    "where x.relkind in ('r', 'p')",
  ),
  `select null, format('ALTER TABLE ONLY %s ALTER %I SET DEFAULT %s', d.adrelid::regclass, a.attname,
      pg_get_expr(d.adbin, d.adrelid))
    from pg_attrdef d join pg_attribute a on a.attrelid = d.adrelid and a.attnum = d.adnum
    join pg_class c on c.oid = d.adrelid
    where ${isOwnTable("c.oid")} and c.relkind in ('r', 'p') and a.attgenerated = ''
      and (${CALLS_FUNCTION} or not (a.attislocal or c.relispartition))`,
  `select null, format('ALTER SEQUENCE %s OWNED BY %s.%I', s.seqrelid::regclass, a.attrelid::regclass, a.attname)
    from pg_sequence s join pg_depend d on d.classid = 'pg_class'::regclass and d.objid = s.seqrelid
    join pg_attribute a on a.attrelid = d.refobjid and a.attnum = d.refobjsubid
    where d.deptype = 'a' and ${isOwnTable("s.seqrelid")}`,
];
