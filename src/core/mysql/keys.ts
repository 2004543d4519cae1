import { nameList, readReference } from "./columns.ts";
import { translate } from "./expressions.ts";
import { type Conversion, type Table, lose, sqlName } from "./model.ts";
import { type Reader, atCommas, is } from "./reader.ts";
import type { Token } from "./tokens.ts";

/** A key becomes a constraint of its table or a statement. A foreign key is put by in the table. */
export interface Key {
  constraint?: string;
  statement?: string;
}

const KINDS = ["primary", "foreign", "unique", "check", "key", "index", "fulltext", "spatial"];

/**
 * Takes a key, an index or a check, if one comes next. An index's name need only be unique in its
 * table in MySQL, so Postgres is left to choose one.
 */
export function readKey(reader: Reader, table: Table, known: Conversion): Key | undefined {
  const isNamed = reader.take("constraint") && !KINDS.some((kind) => is(reader.peek(), kind));
  const named = isNamed ? `constraint ${sqlName(reader.name())} ` : "";
  const kind = reader.take(...KINDS);
  if (!kind) return undefined;
  while (!reader.isDone && !reader.peek()?.inner) reader.next();
  const inner = reader.group();
  if (kind === "check") return { constraint: `${named}check (${translate(inner, known)})` };
  if (kind === "primary") return { constraint: `primary key ${nameList(inner)}` };
  if (kind !== "foreign") return indexOn(table, kind, inner, known);
  reader.take("references");
  table.foreignKeys.push(`${named}foreign key ${nameList(inner)} ${readReference(reader)}`);
  return {};
}

export function indexOn(
  table: Pick<Table, "name">,
  kind: string,
  columns: Token[] | undefined,
  known: Conversion,
): Key {
  if (kind === "fulltext" || kind === "spatial") {
    lose(known, "FULLTEXT and SPATIAL indexes were left out", table.name);
    return {};
  }
  const parts = atCommas(columns);
  const isPlain = parts.every(([first]) => !first?.inner);
  if (kind === "unique" && isPlain) return { constraint: `unique ${nameList(columns)}` };
  const list = isPlain ? nameList(columns) : `(${translate(columns, known)})`;
  const index = kind === "unique" ? "unique index" : "index";
  return { statement: `create ${index} on ${sqlName(table.name)} ${list}` };
}
