import { type Connection, SqlError } from "../database/connection.ts";
import { FUNCTIONS, KEYWORDS, RESERVED, TYPES } from "../database/vocabulary.ts";
import { aside } from "./trial/sandbox.ts";

/** Words that no catalog lists: those of PL/pgSQL and of EXPLAIN, and the fields of a date. */
const UNLISTED = `constant elsif errcode exception exit foreach found loop notice perform raise
  tg_op tg_table_name warning while buffers costs timing epoch excluded`.split(/\s+/);

/** A function that takes or returns `internal` or `cstring` is Postgres's own machinery. */
const WORDS = `select pg_catalog.string_agg(word, ' ') from (
  select word from pg_catalog.pg_get_keywords()
  union all select lanname from pg_catalog.pg_language
  union all select amname from pg_catalog.pg_am
  union all select typname from pg_catalog.pg_type
    where oid < 16384 and typrelid = 0 and typname !~ '^_'
  union all select proname from pg_catalog.pg_proc
    where oid < 16384 and prorettype not in (2275, 2281) and not proargtypes::oid[] && '{2275, 2281}'
  ) words`;

const OBJECTS = `select relname from pg_catalog.pg_class where oid >= 16384
  union select conname from pg_catalog.pg_constraint where oid >= 16384
  union select proname from pg_catalog.pg_proc where oid >= 16384
  union select tgname from pg_catalog.pg_trigger where not tgisinternal
  union select polname from pg_catalog.pg_policy
  union select typname from pg_catalog.pg_type where oid >= 16384 and typtype in ('d', 'e')
  union select nspname from pg_catalog.pg_namespace
  union select rolname from pg_catalog.pg_roles where oid >= 16384`;

/** The words that a misspelled one could be. Each list is read when it is first wanted. */
export interface Dictionary {
  /** Postgres's keywords, types and functions. */
  builtIn(): ReadonlySet<string>;
  /** The indexes, constraints, functions, roles and so on that this database has. */
  objects(): string[];
}

/** They are the same in every database. */
let builtIn: ReadonlySet<string> | undefined;

export function dictionaryOf(db: Connection): Dictionary {
  let objects: string[] | undefined;
  const read = (sql: string): string[] => {
    const result = aside(db, () => db.query(sql));
    return result instanceof SqlError ? [] : result.rows.map(([word]) => word ?? "");
  };
  return {
    objects: () => (objects ??= read(OBJECTS)),
    builtIn() {
      if (builtIn) return builtIn;
      const listed = read(WORDS)[0]?.split(" ");
      const words = new Set([
        ...KEYWORDS,
        ...RESERVED,
        ...TYPES,
        ...FUNCTIONS,
        ...UNLISTED,
        ...(listed ?? []),
      ]);
      if (listed) builtIn = words;
      return words;
    },
  };
}
