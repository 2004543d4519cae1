import { keyOf, nameList, namesIn, readReference } from "./columns.ts";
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
  if (kind === "primary") return { constraint: keyOf(table, "primary key", namesIn(inner)) };
  if (kind !== "foreign") return indexOn(table, kind, inner, known);
  reader.take("references");
  table.foreignKeys.push(readReference(reader, `${named}foreign key ${nameList(namesIn(inner))}`));
  return {};
}

export function indexOn(
  table: Pick<Table, "name" | "keys">,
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
  if (kind === "unique" && isPlain) return { constraint: keyOf(table, "unique", namesIn(columns)) };
  const list = isPlain ? nameList(namesIn(columns)) : `(${translate(columns, known)})`;
  const index = kind === "unique" ? "unique index" : "index";
  return { statement: `create ${index} on ${sqlName(table.name)} ${list}` };
}

/** The statements that add a table's foreign keys. MySQL lets one refer to part of a key. */
export function addForeignKeys({ name, foreignKeys }: Table, known: Conversion): string[] {
  return foreignKeys.flatMap(({ sql, target, targetColumns }) => {
    const isWhole = (key: string[]): boolean =>
      key.toSorted().join() === targetColumns.toSorted().join();
    const keys = known.tables.get(target)?.keys;
    if (!keys?.length || targetColumns.length === 0 || keys.some(isWhole)) {
      return `alter table ${sqlName(name)} add ${sql}`;
    }
    lose(known, "Foreign keys to columns that are not unique were left out", `${name} → ${target}`);
    return [];
  });
}
