// Errors of a script that was written for another database, which had something that this one lacks.
import { EXTENSIONS, unavailableExtension } from "../database/extension-names.ts";
import type { SqlFailure } from "../database/failure.ts";
import { supabaseStandIns } from "../database/supabase.ts";
import { convertMysql } from "../mysql/convert.ts";
import { isMysqlExport } from "../mysql/recognize.ts";
import { code } from "../prose/words.ts";
import type { Advice } from "./finding.ts";

type Hint = Advice & { corrected?: string };
type Explain = (script: string, failure: SqlFailure) => Hint | undefined;

/** The types, functions and operator classes that people meet, by the extension that has them. */
const PROVIDERS: Record<string, RegExp> = {
  citext: /^citext$/,
  hstore: /^hstore$/,
  ltree: /^(ltree|lquery|text2ltree|nlevel|gist_ltree_ops)$/,
  vector: /^(vector|halfvec|hnsw|ivfflat)$/,
  "uuid-ossp": /^uuid_generate_v\w+$/,
  pgcrypto: /^(crypt|gen_salt|digest|hmac|gen_random_bytes|pgp_\w+)$/,
  pg_trgm: /^(similarity|word_similarity|(gin|gist)_trgm_ops)$/,
  unaccent: /^unaccent$/,
  fuzzystrmatch: /^(levenshtein|soundex|d?metaphone)$/,
  tablefunc: /^crosstab$/,
  moddatetime: /^moddatetime$/,
  postgis: /^(geometry|geography|st_\w+)$/,
};

const MISSING =
  /^(type|function|operator class|access method) "?(?:public\.)?(\w+)\b.* does not exist/;

const quoted = (extension: string): string =>
  extension.includes("-") ? `"${extension}"` : extension;

/** The advice to create an extension, unless the script does that before it fails. */
function create(
  name: string,
  cause: string,
  script: string,
  failure: SqlFailure,
): Hint | undefined {
  if (!EXTENSIONS.includes(name)) {
    return {
      cause: `${cause} That extension is not available here.`,
      fix: "Leave out what needs it, or use one of Postgres's own types.",
    };
  }
  const creates = new RegExp(`create\\s+extension[^;]*${name}`, "i");
  if (creates.test(script.slice(0, failure.start))) return undefined;
  const line = `create extension if not exists ${quoted(name)};`;
  return { cause, fix: `Put ${code(line)} at the start.`, corrected: `${line}\n${script}` };
}

const needsExtension: Explain = (script, failure) => {
  const [, method] =
    /^data type .* has no default operator class for access method "(gist)"/.exec(
      failure.message,
    ) ?? [];
  if (
    method &&
    /\bexclude\b/i.test(failure.statement.sql) &&
    /\bwith\s*(=|<>)/i.test(failure.statement.sql)
  ) {
    const cause =
      "To compare an ordinary column with `=` beside a range, an exclusion constraint needs the extension `btree_gist`.";
    return create("btree_gist", cause, script, failure);
  }
  const [, kind = "", thing = ""] = MISSING.exec(failure.message) ?? [];
  const name = Object.keys(PROVIDERS).find((it) => PROVIDERS[it]?.test(thing));
  if (!name) return undefined;
  const hint = create(
    name,
    `The ${kind} ${code(thing)} comes from the extension ${code(name)}.`,
    script,
    failure,
  );
  if (!hint || thing !== "uuid_generate_v4") return hint;
  return {
    ...hint,
    fix: `${hint.fix} Or use \`gen_random_uuid()\`, which does the same and needs no extension.`,
  };
};

const wrongExtension: Explain = (script, failure) => {
  const misspelled = /(?<=\bextension\s+(?:if\s+not\s+exists\s+)?)(?:'?uuid-ossp'?|"?uuid_ossp"?)/i;
  if (misspelled.test(failure.statement.sql)) {
    return {
      cause: "The extension's name has a hyphen, so it needs double quotes.",
      fix: 'Write `"uuid-ossp"`.',
      corrected: script.replace(misspelled, '"uuid-ossp"'),
    };
  }
  const name = unavailableExtension(failure);
  if (name === undefined || EXTENSIONS.includes(name)) return undefined;
  return {
    cause: `The extension ${code(name)} is not available here.`,
    fix: "Leave it out, with whatever uses it.",
  };
};

const supabase: Explain = (script, { message }) => {
  const [, kind, name = ""] =
    /^(schema|role|relation) "(auth|storage|extensions|anon|authenticated|service_role)(?:\.\w+)?" does not exist/.exec(
      message,
    ) ?? [];
  const standIns = kind && supabaseStandIns(script);
  if (!standIns || script.includes(standIns.trim())) return undefined;
  return {
    cause: `The ${kind === "role" ? kind : "schema"} ${code(name)} is part of Supabase, and is missing here.`,
    fix: "Start with stand-ins for what the script uses, such as `create schema auth; create table auth.users (id uuid primary key);`.",
    corrected: standIns + script,
  };
};

/** pgAdmin shows a table's definition without the sequence behind its serial column. */
const missingSequence: Explain = (script, { message, statement }) => {
  const name = /^relation "(.*)" does not exist/.exec(message)?.[1];
  const uses = /\bdefault\s+nextval\('([^']+)'(?:::regclass)?\)/gi;
  const sequences = Array.from(statement.sql.matchAll(uses), ([, it = ""]) =>
    it.replaceAll('"', ""),
  );
  if (name === undefined || !sequences.includes(name)) return undefined;
  const cause = `There is no sequence ${code(name)}, from which this column's default takes its numbers.`;
  const isCreated = (sequence: string): boolean =>
    Array.from(script.matchAll(/create\s+sequence\s[^;]*/gi)).some(([it]) =>
      it.includes(sequence.replace(/.*\.|"/g, "")),
    );
  if (isCreated(name) || !/^create\b/i.test(statement.sql)) {
    return { cause, fix: "Create the sequence before this statement." };
  }
  const identity = "generated by default as identity";
  return {
    cause,
    fix: `Make it an identity column, which has its own sequence: write ${code(identity)} in place of the default.`,
    corrected: script.replace(uses, (whole, sequence: string) =>
      isCreated(sequence) ? whole : identity,
    ),
  };
};

const mysql: Explain = (script, { statement }) => {
  // A script that was converted by hand may keep its old heading.
  const isStillMysql = /`|^set\b|\b(engine|auto_increment)\b/i.test(statement.sql);
  if (!isStillMysql || !isMysqlExport(script)) return undefined;
  const { sql, losses } = convertMysql(script);
  return {
    cause: "This script was written for MySQL, whose SQL differs from Postgres's.",
    fix: ["Convert all of it: names, types, keys and rows.", ...losses].join(" "),
    corrected: sql,
  };
};

export function explainImported(script: string, failure: SqlFailure): Hint | undefined {
  for (const explain of [mysql, supabase, wrongExtension, needsExtension, missingSequence]) {
    const hint = explain(script, failure);
    if (hint) return hint;
  }
  return undefined;
}
