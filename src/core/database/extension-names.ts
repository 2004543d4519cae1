import type { ErrorFields } from "./connection.ts";

/** The extensions that can be created here, of those that PGlite ships. */
export const EXTENSIONS: readonly string[] = [
  ...["citext", "btree_gist", "pg_trgm", "pgcrypto", "uuid-ossp", "hstore", "ltree", "unaccent"],
  ...["amcheck", "bloom", "btree_gin", "cube", "dict_int", "earthdistance", "fuzzystrmatch"],
  ...["intarray", "isn", "lo", "moddatetime", "pageinspect", "pg_buffercache"],
  ...["pg_stat_statements", "seg", "tablefunc", "tsm_system_rows", "tsm_system_time", "vector"],
];

/** Any other extension needs one archive, which has its name. */
const NEEDS: Record<string, string[]> = {
  earthdistance: ["cube", "earthdistance"],
  moddatetime: ["spi"],
};

const archivesOf = (extension: string): string[] => NEEDS[extension] ?? [extension];

export const ARCHIVES: readonly string[] = [...new Set(EXTENSIONS.flatMap(archivesOf))];

const CREATES = /\bcreate\s+extension\s+(?:if\s+not\s+exists\s+)?"?([\w-]+)/gi;

/** The archives that a script needs. One that it names in a string counts, as in a DO block. */
export function archivesFor(sql: string): string[] {
  const named = Array.from(sql.matchAll(CREATES), ([, name = ""]) => name.toLowerCase());
  return [...new Set(named.filter((name) => EXTENSIONS.includes(name)).flatMap(archivesOf))];
}

/** The extension that an error says is not available. */
export function unavailableExtension({ message }: ErrorFields): string | undefined {
  return /^extension "(.*)" is not available$/.exec(message)?.[1];
}

/** Postgres's own hint is to install the extension, which nobody can do here. */
export function withExtensionNamed(error: ErrorFields): ErrorFields {
  const name = unavailableExtension(error);
  if (name === undefined) return error;
  const hint = EXTENSIONS.includes(name)
    ? "Its files are downloaded when a script names it in CREATE EXTENSION. Check that you are online, and run it again."
    : `The extensions here are ${EXTENSIONS.toSorted().join(", ")}.`;
  return { ...error, detail: undefined, hint };
}
