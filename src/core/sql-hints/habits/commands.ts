import { quoteLiteral } from "../../database/quote.ts";
import { code } from "../../prose/words.ts";
import { type Advice, finding, type Habit } from "../finding.ts";
import { nameOf } from "../names.ts";
import type { Mark } from "../scan.ts";
import { find, findAll, outermost, part } from "../span.ts";

interface Remedy {
  fix: string;
  replacement?: string;
}

function ask(what: string, query: string): Remedy {
  return { fix: `To list ${what}, run ${code(query)}.`, replacement: query };
}

const LIST_TABLES = ask(
  "the tables",
  "select table_name from information_schema.tables where table_schema = 'public'",
);
const LIST_DATABASES = ask("the databases", "select datname from pg_database");
const ONE_DATABASE = {
  fix: "Remove it: there is one database here, and you are already in it.",
  replacement: "",
};
const NOT_NEEDED = { fix: "Remove it: it is not needed here.", replacement: "" };

function describe(table: string): Remedy {
  return ask(
    "a table's columns",
    `select column_name, data_type from information_schema.columns where table_name = ${quoteLiteral(nameOf(table))}`,
  );
}

function shellRemedy(command: string, argument: string): Remedy {
  if (/^(?:d\+?|schema)$/.test(command)) return argument ? describe(argument) : LIST_TABLES;
  if (/^(?:dt\+?|tables)$/.test(command)) return LIST_TABLES;
  if (/^(?:l\+?|list|databases)$/.test(command)) return LIST_DATABASES;
  if (/^(?:c|connect|open)$/.test(command)) return ONE_DATABASE;
  if (/^(?:i|ir|include|read|copy|import)$/.test(command)) {
    return {
      fix: "No file can be read from here. Paste its SQL, or write its rows as an `insert`.",
    };
  }
  if (/^(?:x|q|quit|exit|timing|echo|pset|(?:un)?restrict|mode|headers?|width)$/.test(command)) {
    return NOT_NEEDED;
  }
  return { fix: "Leave it out, and write only SQL statements." };
}

function shellCommand(shell: string): Mark["explain"] {
  return ([, sign = "", command = "", argument = ""]): Advice & Remedy => {
    const { fix, replacement } = shellRemedy(command, argument.replace(";", "").trim());
    const cause = `${code(sign + command)} is a command of ${shell}, not SQL, so the database does not know it.`;
    return { cause, fix, replacement: replacement && `${replacement};` };
  };
}

export const SHELL_MARKS: Mark[] = [
  {
    pattern: /(\\)([a-z]+\+?|[?!])([^\r\n]*)/iy,
    applies: ({ previous, startsLine }) => previous === "" || startsLine,
    aside: true,
    explain: shellCommand("the psql terminal program"),
  },
  {
    pattern: /(\.)([a-z]+)([^\r\n]*)/y,
    applies: ({ previous }) => previous === "",
    aside: true,
    explain: shellCommand("SQLite's terminal program"),
  },
  {
    pattern: /\w+[=-][#>] /y,
    applies: ({ previous }) => previous === "",
    aside: true,
    explain: ([prompt]) => ({
      cause: `${code(prompt.trim())} is psql's prompt, copied along with the SQL.`,
      fix: "Remove the prompt.",
      replacement: "",
    }),
  },
];

/** Whole statements that only another database knows. Group 1 is the part to name. */
const STATEMENTS: [dialect: string, pattern: RegExp, remedy: (table: string) => Remedy][] = [
  ["MySQL and SQL Server", /^(use) NAME/, () => ONE_DATABASE],
  ["MySQL", /^(show (?:full )?tables)\b/, () => LIST_TABLES],
  ["MySQL", /^(show databases)\b/, () => LIST_DATABASES],
  [
    "MySQL",
    /^(desc|describe|show (?:full )?(?:columns|fields) (?:from|in)|show create table) (TABLE)/,
    describe,
  ],
  [
    "MySQL",
    /^(lock tables|unlock tables|set names(?= \w)|set (?:foreign_key_checks|unique_checks|sql_\w+))\b.*/,
    () => NOT_NEEDED,
  ],
  [
    "MySQL",
    /^(delimiter)\b/,
    () => ({
      fix: "Remove it. Postgres puts a function's body between `$$` and `$$`, so statements always end in `;`.",
    }),
  ],
  ["SQLite", /^(pragma table_info) ?\((TABLE)\)/, describe],
  [
    "SQLite",
    /^(pragma)\b.*/,
    () => ({ fix: "Remove the `pragma`. Postgres always enforces foreign keys.", replacement: "" }),
  ],
  [
    "SQL Server",
    /^(set (?:nocount|ansi_\w+|quoted_identifier|xact_abort|identity_insert)) (?:TABLE )?(?:on|off)\b/,
    () => NOT_NEEDED,
  ],
  [
    "SQL Server",
    /^(if (?:object_id|exists|not exists)) ?\(/,
    () => ({
      fix: "Put the test in the statement, as in `drop table if exists` or `create table if not exists`.",
    }),
  ],
];

export const foreignStatements: Habit = (statement) =>
  STATEMENTS.flatMap(([dialect, pattern, remedy]) => {
    const match = find(statement, pattern);
    if (!match) return [];
    const { fix, replacement } = remedy(match.group(2).text);
    const cause = `${code(match.group(1).text)} belongs to ${dialect}; Postgres has no such statement.`;
    return [finding(match, { cause, fix }, replacement)];
  });

export const batchSeparators: Habit = (statement) =>
  findAll(outermost(statement), /\bgo\b(?=[^\S\n]*$)/m).flatMap((go) => {
    const before = part(statement, statement.start, go.start).code;
    const rest = part(statement, go.end).code;
    const isName =
      /(?:,|\b(?:select|by|from))$/.test(before.trimEnd()) || /^\s*(?:,|from\b)/.test(rest);
    if (isName || before.slice(before.lastIndexOf("\n") + 1).trim() !== "") return [];
    const advice = {
      cause: "`GO` separates batches in SQL Server's tools. It is not SQL.",
      fix: "Remove `GO`, and end each statement with `;`.",
    };
    return [finding(go, advice, before === "" ? "" : ";")];
  });
