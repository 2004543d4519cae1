import {
  type Connection,
  SqlError,
  attemptWrite,
  rolledBack,
} from "../../core/database/connection.ts";
import { tokenize } from "../../core/database/lexer.ts";
import { minus, union } from "../../core/theory/sets.ts";
import type { Model } from "../model/model.ts";
import { writeAttributes } from "./write.ts";

/** Short, so that only a list refuses it, and no limit on length. */
const UNLISTED = "zz";
const MOST_TRIES = 60;

/** The checks of tables and domains, the labels of enums, and the bodies of triggers. */
const DEFINITIONS = `
  select pg_get_constraintdef(k.oid) from pg_constraint k join pg_namespace n on n.oid = connamespace
  where contype = 'c' and nspname not in ('pg_catalog', 'information_schema')
  union all select quote_literal(enumlabel) from pg_enum
  union all select prosrc from pg_proc where oid in (select tgfoid from pg_trigger where not tgisinternal)`;

/**
 * A write that gives an attribute a value outside its list, and that the design accepts. A design
 * that allows one value too many must name it somewhere, so the values that it names are tried.
 */
export function writeOutside(
  db: Connection,
  model: Model,
  lists: Record<string, string[]>,
): string | undefined {
  for (const [name, allowed] of Object.entries(lists)) {
    const others = minus(union([UNLISTED], valuesNamed(db, model, name)), allowed);
    for (const value of others.slice(0, MOST_TRIES)) {
      const accepted = rolledBack(db, () => {
        const { sql, refusal } = writeAttributes(db, model, { [name]: value });
        return (refusal ?? attemptWrite(db, sql)) instanceof SqlError ? "" : sql;
      });
      if (accepted) return accepted;
    }
  }
  return undefined;
}

function valuesNamed(db: Connection, { parts }: Model, attribute: string): string[] {
  const holdings = parts.flatMap((part) => part.holdings.get(attribute) ?? []);
  // A design that has codes of its own names those, and they may stand for values on the list.
  if (holdings.some(({ conversion }) => conversion.kind !== "plain")) return [];
  const literals = db
    .query(DEFINITIONS)
    .rows.flatMap(([sql]) => tokenize(sql ?? ""))
    .filter(({ kind }) => kind === "string")
    .map(({ text }) => text.slice(1, -1).replaceAll("''", "'"));
  // An array or a pattern names several in one string.
  const words = literals.flatMap((it) => it.split(/[{}()|,"^$]/).filter(Boolean));
  const stored = holdings.flatMap(({ field }) => field.values);
  // `char(n)` pads its values, and ignores the padding.
  return [...stored, ...literals, ...words].map((it) => it.trimEnd());
}
