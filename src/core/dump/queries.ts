// Pieces of the catalog queries. With an empty search_path, Postgres qualifies every name it prints.

/**
 * A query for the objects in one catalog, which it calls `x`. It returns each one's key, and the SQL
 * that makes it. What initdb or an extension made is left out.
 */
export function objects(catalog: string, sql: string, rest = ""): string {
  return `select '${catalog}'::regclass::oid || '/' || x.oid, ${sql}
    from (select * from ${catalog} x where ${isOwn(catalog, "x.oid")}) x ${rest}`;
}

export function isOwn(catalog: string, oid: string): string {
  return `(${oid} >= 16384 and not exists (select from pg_depend e
      where e.classid = '${catalog}'::regclass and e.objid = ${oid} and e.deptype = 'e')
    and coalesce((pg_identify_object('${catalog}'::regclass, ${oid}, 0)).schema, '') !~ '^pg_')`;
}

export const isOwnTable = (oid: string): string => isOwn("pg_class", oid);

/** `text` if `condition` holds, and otherwise NULL, which `concat` passes over. */
export const when = (condition: string, text: string): string =>
  `case when ${condition} then ${text} end`;

export const roleName = (oid: string): string =>
  `case ${oid} when 0 then 'PUBLIC' else ${oid}::regrole::text end`;

export const withOptions = (options: string): string =>
  `' WITH (' || array_to_string(${options}, ', ') || ')'`;
