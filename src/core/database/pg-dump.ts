import type { ErrorFields } from "./connection.ts";

/** A dump names every schema, so it loads as well without this, which would hide its tables. */
const EMPTIES_SEARCH_PATH =
  /^select\s+(pg_catalog\.)?set_config\(\s*'search_path',\s*'',\s*false\s*\)$/i;

/** A script is already text, whatever its file was saved in. */
const SETS_ENCODING = /^set\s+(client_encoding|names)\s*(=|to\b)?\s*'?[\w-]+'?$/i;

/** In psql these end with the session. Here they would stay, to break policies and hide notices. */
const OUTLIVES_DUMP = /^set\s+(row_security|client_min_messages|escape_string_warning)\b/i;

const CLEANS = /^(drop|alter\s+(foreign\s+)?table\b[^]*\bdrop)\b/i;

/** No such table, object, function or schema. */
const ABSENT = ["42P01", "42704", "42883", "3F000"];

/** Whether pg_dump wrote this, going by its heading or its preamble. */
export function isDump(script: string): boolean {
  return /^-- PostgreSQL database (cluster )?dump|set_config\('search_path', '', false\)/m.test(
    script,
  );
}

/** Whether a statement only prepares psql's session for a restore, and is better not run. */
export function isPreamble(sql: string, inDump: boolean): boolean {
  return (
    EMPTIES_SEARCH_PATH.test(sql) || SETS_ENCODING.test(sql) || (inDump && OUTLIVES_DUMP.test(sql))
  );
}

/** Whether it is one of the drops that `pg_dump --clean` starts with. */
export function cleans(sql: string): boolean {
  return CLEANS.test(sql);
}

/** psql reports such an error and goes on, so a dump made with --clean loads into an empty database. */
export function foundNothingToDrop({ code }: ErrorFields): boolean {
  return ABSENT.includes(code);
}
