import { quoteLiteral } from "../database/quote.ts";
import { readColumn, writeColumn } from "./columns.ts";
import { translate } from "./expressions.ts";
import { type Key, indexOn, readKey } from "./keys.ts";
import { type Conversion, type Output, type Table, sqlName } from "./model.ts";
import { Reader, atCommas } from "./reader.ts";

/** Takes what follows CREATE TABLE. */
export function createTable(reader: Reader, known: Conversion): Output[] {
  const isOptional = reader.take("if not exists");
  const name = reader.name();
  if (isOptional && known.tables.has(name)) return [];
  const table: Table = {
    name,
    columns: [],
    constraints: [],
    foreignKeys: [],
    keys: [],
    isCounterBehind: false,
  };
  known.tables.set(name, table);
  const create = `create table ${sqlName(name)}`;
  if (reader.take("like")) return [`${create} (like ${sqlName(reader.name())} including all)`];
  const items = reader.group();
  if (!items) return [`${create} as ${translate((reader.take("as"), reader.until()), known)}`];

  const indexes: string[] = [];
  for (const item of atCommas(items).map((tokens) => new Reader(tokens))) {
    const key = readKey(item, table, known);
    if (key?.constraint) table.constraints.push(key.constraint);
    if (key?.statement) indexes.push(key.statement);
    if (key) continue;
    const { column, constraints } = readColumn(item, table, known);
    table.columns.push(column);
    table.constraints.push(...constraints);
  }
  const comments = readOptions(reader, table);
  const columns = [...table.columns];
  const write = (): string[] => [
    `${create} (\n  ${[...columns.map(writeColumn), ...table.constraints].join(",\n  ")}\n)`,
    ...columns.flatMap(({ name: column, comment }) =>
      comment ? commentOn(`column ${sqlName(name)}.${sqlName(column)}`, comment) : [],
    ),
  ];
  return [write, ...indexes, ...comments];
}

/** Of a table's options, only its counter and its comment mean anything to Postgres. */
function readOptions(reader: Reader, table: Table): string[] {
  const comments: string[] = [];
  while (!reader.isDone) {
    const option = reader.take("auto_increment =", "auto_increment", "comment =", "comment");
    const value = reader.next()?.text ?? "";
    if (option?.startsWith("comment"))
      comments.push(commentOn(`table ${sqlName(table.name)}`, value));
    else if (option && /^\d+$/.test(value)) [table.nextId, table.isCounterBehind] = [value, true];
  }
  return comments;
}

function commentOn(thing: string, text: string): string {
  return `comment on ${thing} is ${quoteLiteral(text)}`;
}

/** Takes what follows ALTER TABLE. */
export function alterTable(reader: Reader, known: Conversion): Output[] {
  const name = reader.name();
  const table = known.tables.get(name);
  if (!table) return [`alter table ${sqlName(name)} ${translate(reader.until(), known)}`];
  return atCommas(reader.until()).flatMap((tokens) => change(new Reader(tokens), table, known));
}

function change(reader: Reader, table: Table, known: Conversion): Output[] {
  const alter = `alter table ${sqlName(table.name)}`;
  const add = (constraint: string): string => `${alter} add ${constraint}`;
  if (reader.take("add")) {
    const key = readKey(reader, table, known);
    if (key) return statementsOf(key, table.name);
    reader.take("column");
    const { column, constraints } = readColumn(reader, table, known);
    table.columns.push(column);
    return [() => [add(writeColumn(column))], ...constraints.map(add)];
  }
  const verb = reader.take("modify column", "modify", "change column", "change");
  if (verb) {
    const old = verb.startsWith("change") ? reader.name() : reader.peek()?.text.toLowerCase();
    const { column, constraints } = readColumn(reader, table, known);
    const at = table.columns.findIndex(({ name }) => name === old);
    const before = table.columns[at];
    if (!before) return [`${alter} alter ${sqlName(old ?? "")} type ${column.type}`];
    // The column is made as it ends up, which is how phpMyAdmin's AUTO_INCREMENT gets there.
    const isWidened = column.type === "boolean" && before.type === "smallint";
    Object.assign(
      before,
      { fallback: undefined },
      column,
      { name: old },
      isWidened && { type: "smallint" },
    );
    table.columns[at] = column.name === old ? before : { ...before, name: column.name };
    table.isCounterBehind ||= column.isIdentity;
    const rename = `${alter} rename ${sqlName(before.name)} to ${sqlName(column.name)}`;
    return [...(column.name === old ? [] : [rename]), ...constraints.map(add)];
  }
  if (reader.take("drop foreign key")) {
    const named = `constraint ${sqlName(reader.name())} `;
    table.foreignKeys = table.foreignKeys.filter(({ sql }) => !sql.startsWith(named));
    return [];
  }
  if (/^(drop|rename|alter)$/.test(reader.peek()?.text ?? "")) {
    return [`${alter} ${translate(reader.until(), known)}`];
  }
  return readOptions(reader, table);
}

/** Takes what follows CREATE INDEX, or CREATE UNIQUE INDEX and the like. */
export function createIndex(reader: Reader, kind: string, known: Conversion): Output[] {
  reader.until("on");
  reader.take("on");
  const name = reader.name();
  return statementsOf(
    indexOn(known.tables.get(name) ?? { name, keys: [] }, kind, reader.group(), known),
    name,
  );
}

function statementsOf({ constraint, statement }: Key, table: string): string[] {
  if (constraint) return [`alter table ${sqlName(table)} add ${constraint}`];
  return statement ? [statement] : [];
}
