import { code, list, plural } from "../prose/words.ts";
import { translate } from "./expressions.ts";
import { addForeignKeys } from "./keys.ts";
import { type Conversion, type Output, lose, sqlName } from "./model.ts";
import { Reader, atCommas } from "./reader.ts";
import { advanceCounter, insert } from "./rows.ts";
import { alterTable, createIndex, createTable } from "./tables.ts";
import { type Token, mysqlStatements } from "./tokens.ts";

export interface Converted {
  sql: string;
  /** Sentences on what could not be carried over, with `backticks` around names. */
  losses: string[];
}

/** These concern MySQL's session, server or accounts. */
const NOT_NEEDED = [
  ...["set", "lock", "unlock", "flush", "show", "grant", "revoke", "analyze", "optimize"],
  ...["create user", "drop user", "alter user", "alter database", "alter schema"],
  ...["drop database", "drop schema", "drop index"],
  ...["drop trigger", "drop procedure", "drop function", "drop event"],
];

const PROGRAMS = ["trigger", "procedure", "function", "event"];
const MOST_NAMED = 6;

/** Rewrites a MySQL script for Postgres. `onProgress` is told how much has been read, from 0 to 1. */
export function convertMysql(script: string, onProgress?: (fraction: number) => void): Converted {
  const known: Conversion = { tables: new Map(), databases: new Set(), losses: new Map() };
  /** They come last, since a dump first makes a placeholder for each. */
  const views = new Map<string, string>();
  const outputs: Output[] = [];
  for (const { tokens, end } of mysqlStatements(script)) {
    for (const output of convert(tokens, known, views)) outputs.push(output);
    onProgress?.(end / script.length);
  }
  const tables = [...known.tables.values()];
  const statements = [
    ...outputs.flatMap((output) => (typeof output === "string" ? output : output())),
    ...tables.flatMap(advanceCounter),
    ...tables.flatMap((table) => addForeignKeys(table, known)),
    ...inOrder(views),
  ];
  const losses = [...known.losses].map(([loss, names]) => `${loss}: ${some([...names])}.`);
  const heading = ["Converted from MySQL.", ...losses].map((line) => `-- ${line}\n`).join("");
  return { sql: `${heading}\n${statements.map((sql) => `${sql};\n`).join("")}`, losses };
}

function convert(tokens: Token[], known: Conversion, views: Map<string, string>): Output[] {
  const reader = new Reader(tokens);
  if (reader.take(...NOT_NEEDED)) return [];
  if (reader.take("use", "create database", "create schema")) {
    reader.take("if not exists");
    known.databases.add(reader.name());
    return [];
  }
  if (reader.take("insert", "replace")) return insert(reader, known);
  if (reader.take("create table", "create temporary table")) return createTable(reader, known);
  if (reader.take("alter table")) return alterTable(reader, known);
  if (reader.take("drop table", "drop view")) {
    reader.take("if exists");
    return atCommas(reader.until()).flatMap((part) => {
      const name = new Reader(part).name();
      views.delete(name);
      // Only the script's own tables are dropped, not any that the database had before.
      return known.tables.delete(name) ? `drop table ${sqlName(name)}` : [];
    });
  }
  if (reader.take("create")) {
    const options = reader.until("index", "view", ...PROGRAMS);
    const kind = reader.next()?.text ?? "";
    if (kind === "index") return createIndex(reader, options[0]?.text ?? "index", known);
    reader.take("if not exists");
    const name = reader.name();
    if (kind === "view") {
      views.set(name, `create view ${sqlName(name)} ${translate(reader.until(), known)}`);
      return [];
    }
    if (PROGRAMS.includes(kind)) {
      lose(known, "Triggers, routines and events, which must be rewritten, were left out", name);
      return [];
    }
  }
  return [translate(tokens, known)];
}

/** Each view after those that it names. */
function inOrder(views: Map<string, string>): string[] {
  const left = new Map(views);
  function visit(name: string): string[] {
    const sql = left.get(name);
    if (sql === undefined) return [];
    left.delete(name);
    return [...(sql.match(/\w+/g) ?? []).flatMap(visit), sql];
  }
  return [...views.keys()].flatMap(visit);
}

function some(names: string[]): string {
  const others = names.length - MOST_NAMED;
  return list([
    ...names.slice(0, MOST_NAMED).map(code),
    ...(others > 0 ? [plural(others, "other")] : []),
  ]);
}
