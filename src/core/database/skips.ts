import { agree, code, list, plural } from "../prose/words.ts";
import type { ErrorFields } from "./connection.ts";
import { type Token, tokenize } from "./lexer.ts";
import { type Statement, wordsOf } from "./statements.ts";

/** A statement, or the part of one that names a role, that was left out without being an error. */
export interface Skip {
  /**
   * `database`: it makes, changes or chooses another database. `role`: `role` does not exist here.
   * `psql`: a command that changes no data. `needless`: a dump drops what is not there.
   */
  kind: "database" | "role" | "psql" | "needless";
  role?: string;
  statement: Statement;
}

/** One of these, after CREATE DATABASE, starts a statement that a missing semicolon has joined on. */
const STARTS_STATEMENT = /^(create|drop|alter|use|insert|select|grant|comment|begin|set|copy)$/;

const NAMES_ROLE =
  /^(grant|revoke|alter default privileges|reassign owned|drop owned|set session authorization|create schema .*\bauthorization|alter database|alter .* owner to)\b/;

/** Whether a statement makes, drops or chooses a database, of which there is only one here. */
export function choosesDatabase(sql: string): boolean {
  if (/^use\s+(\S+|`[^`]+`|"[^"]+"|\[[^\]]+\])$/i.test(sql)) return true;
  if (!/^(create|drop)\s+database\s+\S/i.test(sql)) return false;
  const words = wordsOf(sql.replace(/\bcharacter\s+set\b/gi, ""));
  return !words.slice(3).some((word) => STARTS_STATEMENT.test(word));
}

/** Whether a statement is one that is skipped if its role or database does not exist. */
export function mayNameAbsent(sql: string): boolean {
  return (
    /^(grant|revoke|alter|reassign|drop|set|create\s+schema)\b/i.test(sql) &&
    NAMES_ROLE.test(wordsOf(sql).join(" "))
  );
}

/** The role that an error says does not exist. */
export function absentRole({ message }: ErrorFields): string | undefined {
  return /^role "(.*)" does not exist$/s.exec(message)?.[1];
}

/** What is left of a statement without a role, if anything: the rest of a grant must still run. */
export function withoutRole(sql: string, role: string): string | undefined {
  const tokens = tokenize(sql).filter(({ kind }) => kind !== "comment");
  const at = tokens.findLastIndex((token) => nameOf(token) === role);
  const word = (offset: number): string | undefined => tokens[at + offset]?.text.toLowerCase();
  const cut = (from: number, to: number): string =>
    sql.slice(0, tokens[at + from]?.start) + sql.slice(tokens[at + to]?.end);
  if (at < 0) return undefined;
  if (word(-2) === "owner" && word(-1) === "to") {
    if (word(-3) === ",") return cut(-3, 0);
    return word(1) === "," ? cut(-2, 1) : undefined;
  }
  if (word(-2) === "granted") return cut(-2, 0);
  if (word(-1) === "authorization" && /^create/i.test(sql)) {
    // With no name of its own, a schema is named after its owner.
    return word(-2) === "schema" || word(-2) === "exists" ? cut(-1, -1) : cut(-1, 0);
  }
  if (word(-1) === ",") return cut(-1, 0);
  return word(1) === "," ? cut(0, 1) : undefined;
}

function nameOf({ kind, text }: Token): string {
  return kind === "quoted-name" ? text.slice(1, -1).replaceAll('""', '"') : text.toLowerCase();
}

/** One line that says what was skipped, with `backticks` around code. */
export function describeSkips(skips: readonly Skip[] = []): string | undefined {
  const of = (kind: Skip["kind"]): Skip[] => skips.filter((skip) => skip.kind === kind);
  const commands = (kind: Skip["kind"]): string[] =>
    few(of(kind).map(({ statement }) => commandOf(statement.sql)));
  const roles = few(of("role").map(({ role = "" }) => role));
  const parts = {
    database: `${list(commands("database"))} (there is only one database here)`,
    role: `owners and grants for ${list(roles)} (no such ${agree(roles, "role", "roles")} here)`,
    psql: `psql's ${list(commands("psql"))}`,
    needless: `${plural(of("needless").length, "statement")} that an empty database does not need`,
  };
  const said = Object.entries(parts).filter(([kind]) => of(kind as Skip["kind"]).length > 0);
  return said.length > 0 ? `Skipped ${said.map(([, part]) => part).join("; ")}.` : undefined;
}

function commandOf(sql: string): string {
  const command = /^\\(\w+|.)/.exec(sql)?.[0];
  const words = wordsOf(sql).map((word) => word.toUpperCase());
  if (command || words[0] === "USE") return command ?? "USE";
  return `${words[0]}${words.includes("ON") ? " ON" : ""} DATABASE`;
}

function few(items: string[]): string[] {
  const MOST = 5;
  const distinct = [...new Set(items)].map(code);
  if (distinct.length <= MOST) return distinct;
  return [...distinct.slice(0, MOST - 1), plural(distinct.length - MOST + 1, "other")];
}
