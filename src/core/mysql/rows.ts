import { quoteLiteral } from "../database/quote.ts";
import { nameList } from "./columns.ts";
import { translate } from "./expressions.ts";
import { type Conversion, type Table, lose, sqlName } from "./model.ts";
import { type Reader, atCommas, is } from "./reader.ts";
import type { Token } from "./tokens.ts";
import { valueFor } from "./values.ts";

/** Postgres holds a whole statement's tree in its heap, which is limited. */
const ROWS_AT_ONCE = 1000;

/** Takes what follows INSERT or REPLACE. */
export function insert(reader: Reader, known: Conversion): string[] {
  reader.take("low_priority", "delayed", "high_priority");
  const ignore = reader.take("ignore") ? " on conflict do nothing" : "";
  reader.take("into");
  const name = reader.name();
  const table = known.tables.get(name);
  let listed = is(reader.peek()?.inner?.[0], "select") ? undefined : reader.group();
  let rows: Token[][][] | undefined;
  if (reader.take("values", "value")) {
    rows = reader.until("on", "as").flatMap(({ inner }) => (inner ? [atCommas(inner)] : []));
  } else if (reader.take("set")) {
    const pairs = atCommas(reader.until("on"));
    listed = pairs.flatMap((pair) => pair.slice(0, 1));
    rows = [pairs.map((pair) => pair.slice(2))];
  }
  const names = listed?.filter((it) => !is(it, ",")).map(({ text }) => text.toLowerCase());
  const columns =
    names?.map((it) => table?.columns.find((column) => column.name === it)) ?? table?.columns ?? [];
  if (table && names) allowOmitted(table, names, known);
  const into = `insert into ${sqlName(name)}${names ? ` ${nameList(names)}` : ""}`;
  const rest = translate(reader.until(), known);
  const id = columns.findIndex((column) => column?.isIdentity);
  const usesCounter =
    id < 0 || rows?.some((row) => /^(null|default)$/.test(row[id]?.[0]?.text ?? ""));
  const statements = table && usesCounter ? advanceCounter(table) : [];
  if (table && id >= 0) table.isCounterBehind = true;
  if (!rows) return [...statements, `${into} ${rest}${ignore}`];

  const write = (row: Token[][]): string =>
    row
      .map((cell, at) => (columns[at]?.computedAs ? "default" : valueFor(columns[at], cell, known)))
      .join(", ");
  for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) {
    const values = rows.slice(at, at + ROWS_AT_ONCE).map((row) => `\n  (${write(row)})`);
    statements.push(`${into} values${values.join()}${rest && ` ${rest}`}${ignore}`);
  }
  return statements;
}

/** Unless it is strict, MySQL puts an empty value in a required column that a row leaves out. */
function allowOmitted(table: Table, given: string[], known: Conversion): void {
  for (const column of table.columns) {
    const { name, type, notNull, fallback, isIdentity, computedAs, choices } = column;
    if (!notNull || fallback || isIdentity || computedAs || choices || given.includes(name))
      continue;
    const isText = /^(text|varchar)/.test(type);
    if (!isText && !/int|^(boolean|numeric|real|double)/.test(type)) continue;
    column.fallback = isText ? "''" : "'0'";
    lose(known, "Required columns that some rows leave out now default to '' or 0", name);
  }
}

/** MySQL's counter passes any id that a row is given. Postgres's must be told to. */
export function advanceCounter(table: Table): string[] {
  const id = table.columns.find(({ isIdentity }) => isIdentity);
  if (!id || !table.isCounterBehind) return [];
  table.isCounterBehind = false;
  const name = sqlName(table.name);
  const sequence = `pg_get_serial_sequence(${quoteLiteral(name)}, ${quoteLiteral(id.name)})`;
  const next = `greatest(max(${sqlName(id.name)}) + 1, ${table.nextId ?? 1})`;
  return [`do $$ begin perform setval(${sequence}, ${next}, false) from ${name}; end $$`];
}
