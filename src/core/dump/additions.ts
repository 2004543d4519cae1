import { isOwn, isOwnTable, objects, roleName, when, withOptions } from "./queries.ts";

/** A partition's own key or index comes first. Its parent's then adopts it, with its name. */
const partitionsFirst = (table: string): string =>
  `order by (select count(*) from pg_partition_ancestors(${table})) desc, x.oid`;

const constraints = (filter: string): string =>
  objects(
    "pg_constraint",
    `format('ALTER TABLE %s ADD CONSTRAINT %I %s', x.conrelid::regclass, x.conname, pg_get_constraintdef(x.oid))`,
    `where ${isOwnTable("x.conrelid")} and ${filter} ${partitionsFirst("x.conrelid")}`,
  );

const VIEW = `concat('CREATE ', ${when("x.relkind = 'm'", "'MATERIALIZED '")}, 'VIEW ', x.oid::regclass,
  ${withOptions("x.reloptions")}, e' AS\\n', rtrim(pg_get_viewdef(x.oid), ';'),
  ${when("not x.relispopulated", "' WITH NO DATA'")})`;

const TRIGGER = `concat(pg_get_triggerdef(x.oid), ${when(
  "x.tgenabled <> 'O'",
  `format(e';\\nALTER TABLE %s %s TRIGGER %I', x.tgrelid::regclass,
    case x.tgenabled when 'D' then 'DISABLE' when 'A' then 'ENABLE ALWAYS' else 'ENABLE REPLICA' end, x.tgname)`,
)})`;

const POLICY = `concat('CREATE POLICY ', quote_ident(x.polname), ' ON ', x.polrelid::regclass,
  ${when("not x.polpermissive", "' AS RESTRICTIVE'")}, ' FOR ',
  case x.polcmd when 'r' then 'SELECT' when 'a' then 'INSERT' when 'w' then 'UPDATE' when 'd' then 'DELETE' else 'ALL' end,
  ' TO ', (select string_agg(${roleName("role")}, ', ') from unnest(x.polroles) role),
  ' USING (' || pg_get_expr(x.polqual, x.polrelid) || ')',
  ' WITH CHECK (' || pg_get_expr(x.polwithcheck, x.polrelid) || ')')`;

/** Each thing that has privileges: what GRANT calls it, any column, its owner and its list. */
const GRANTABLE = `
  select 'TABLE ' || oid::regclass as thing, '' as part, relowner as owner, relacl as acl
    from pg_class where ${isOwnTable("oid")}
  union all select 'TABLE ' || attrelid::regclass, format(' (%I)', attname), null, attacl
    from pg_attribute where attacl is not null and not attisdropped and ${isOwnTable("attrelid")}
  union all select 'ROUTINE ' || oid::regprocedure, '', proowner, proacl from pg_proc where ${isOwn("pg_proc", "oid")}
  union all select format('SCHEMA %I', nspname), '', nspowner, nspacl from pg_namespace
    where oid >= 16384 and nspname !~ '^pg_'`;

/** What follows the rows, which then load quickly and fire no trigger. */
export const ADDITIONS: string[] = [
  `select null, format('SELECT pg_catalog.setval(%L, %s, %s)', seqrelid::regclass, last_value, is_called::text)
    from pg_sequence s, pg_get_sequence_data(seqrelid)
    where ${isOwnTable("seqrelid")} and (is_called or last_value <> seqstart)`,
  objects(
    "pg_constraint",
    "format('ALTER DOMAIN %s ADD CONSTRAINT %I %s', x.contypid::regtype, x.conname, pg_get_constraintdef(x.oid))",
    `where x.contype = 'c' and ${isOwn("pg_type", "x.contypid")}`,
  ),
  constraints("(x.contype in ('p', 'u', 'x') or x.contype = 'c' and x.coninhcount = 0)"),
  objects("pg_class", VIEW, "where x.relkind in ('v', 'm')"),
  objects(
    "pg_class",
    "replace(pg_get_indexdef(x.oid), ' ON ONLY ', ' ON ')",
    `join pg_index i on i.indexrelid = x.oid where ${isOwnTable("i.indrelid")} and not exists (
      select from pg_constraint where conindid = x.oid and contype <> 'f') ${partitionsFirst("i.indrelid")}`,
  ),
  constraints("x.contype = 'f' and x.conparentid = 0"),
  objects("pg_statistic_ext", "pg_get_statisticsobjdef(x.oid)"),
  objects(
    "pg_trigger",
    TRIGGER,
    `where not x.tgisinternal and x.tgparentid = 0 and ${isOwnTable("x.tgrelid")}`,
  ),
  objects(
    "pg_rewrite",
    "rtrim(pg_get_ruledef(x.oid), ';')",
    `where x.rulename <> '_RETURN' and ${isOwnTable("x.ev_class")}`,
  ),
  objects("pg_policy", POLICY, `where ${isOwnTable("x.polrelid")}`),
  `select null, format('ALTER TABLE %s %s ROW LEVEL SECURITY', oid::regclass, verb)
    from pg_class, lateral (values ('ENABLE', relrowsecurity), ('FORCE', relforcerowsecurity)) v (verb, holds)
    where holds and ${isOwnTable("oid")}`,
  `select null, format('REVOKE ALL ON %s FROM PUBLIC', thing) from (${GRANTABLE}) g
    where acl is not null and thing like 'ROUTINE %'`,
  // Postgres 16 and earlier have no MAINTAIN.
  `select null, concat('GRANT ', string_agg(privilege_type || part, ', ' order by privilege_type, part),
      ' ON ', thing, ' TO ', ${roleName("grantee")}, ${when("is_grantable", "' WITH GRANT OPTION'")})
    from (${GRANTABLE}) g, aclexplode(acl) where grantee is distinct from owner and privilege_type <> 'MAINTAIN'
    group by thing, grantee, is_grantable order by thing, grantee`,
  `select null, format('GRANT %s TO %s', roleid::regrole, member::regrole) from pg_auth_members where member >= 16384`,
];

/** Each comment, with the key of the object that it is on. */
export const COMMENTS = `select d.classoid || '/' || d.objoid,
    format('COMMENT ON %s %s IS %L',
      case when d.objsubid > 0 then 'COLUMN' when o.type like '% constraint' then 'CONSTRAINT'
        when o.type = 'composite type' then 'TYPE' when o.type = 'statistics object' then 'STATISTICS'
        else upper(o.type) end,
      case o.type when 'domain constraint' then replace(o.identity, ' on ', ' on domain ') else o.identity end,
      d.description)
  from pg_description d, pg_identify_object(d.classoid, d.objoid, d.objsubid) o
  where d.objoid >= 16384 and o.type <> 'extension'`;
