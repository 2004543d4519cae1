import type { ErrorFields } from "./connection.ts";
import { tokenize } from "./lexer.ts";

/** A dump names every schema, so it loads as well without this, which would hide its tables. */
const EMPTIES_SEARCH_PATH =
  /^select\s+(pg_catalog\.)?set_config\(\s*'search_path',\s*'',\s*false\s*\)$/i;

/** A script is already text, whatever its file was saved in. */
const SETS_ENCODING = /^set\s+(client_encoding|names)\s*(=|to\b)?\s*'?[\w-]+'?$/i;

/** In psql these end with the session. Here they would stay, to break policies and hide notices. */
const OUTLIVES_DUMP = /^set\s+(row_security|client_min_messages)\b/i;

/** Old dumps set what Postgres no longer has, and create what it now starts with. */
const OUTDATED =
  /^(set\s+(standard_conforming_strings|escape_string_warning|default_with_oids)\b|create\s+(trusted\s+)?(procedural\s+)?language\s+'?plpgsql\b)/i;

const ESCAPES_STRINGS = /^set\s+standard_conforming_strings\s*(=|to)\s*'?(off|false)/im;

const CLEANS = /^(drop|alter\s+(foreign\s+)?table\b[^]*\bdrop|create\s+schema\s+"?public)\b/i;

/** No such table, object, function or schema; or the schema is there already. */
const NOTHING_TO_DO = ["42P01", "42704", "42883", "3F000", "42P06"];

/** Whether pg_dump wrote this, going by its heading or its preamble. */
export function isDump(script: string): boolean {
  return /^-- PostgreSQL database (cluster )?dump|set_config\('search_path', '', false\)/m.test(
    script,
  );
}

/** Whether a statement only prepares psql's session for a restore, and is better not run. */
export function isPreamble(sql: string, inDump: boolean): boolean {
  return (
    [EMPTIES_SEARCH_PATH, SETS_ENCODING, OUTDATED].some((it) => it.test(sql)) ||
    (inDump && OUTLIVES_DUMP.test(sql))
  );
}

/** Whether a script asks for backslashes to be escapes in every string, as they were until 2011. */
export function escapesStrings(script: string): boolean {
  return ESCAPES_STRINGS.test(script);
}

/** A statement of such a script, written so that it means the same today. */
export function withEscapeStrings(sql: string): string {
  if (!sql.includes("\\")) return sql;
  const starts = tokenize(sql)
    .filter(({ text }) => text.startsWith("'") && text.includes("\\"))
    .map(({ start }) => start);
  return [0, ...starts].map((from, at) => sql.slice(from, starts[at])).join(" E");
}

/** Whether it is one of the drops that `pg_dump --clean` starts with, or remakes `public`. */
export function cleans(sql: string): boolean {
  return CLEANS.test(sql);
}

/** psql reports such an error and goes on, so a dump made with --clean loads into an empty database. */
export function foundNothingToDo({ code }: ErrorFields): boolean {
  return NOTHING_TO_DO.includes(code);
}
