import { code } from "../../prose/words.ts";
import { finding, type Habit, insert, replace } from "../finding.ts";
import { find, findAll, has, outermost, part, type Span, trim } from "../span.ts";
import { excerpt } from "../wording.ts";
import { findPhrases, type Phrase } from "./phrases.ts";

const UPSERT =
  "End a plain `insert` with `on conflict (id) do update set name = excluded.name`, with your own key and columns.";

const PHRASES: Phrase[] = [
  {
    dialect: "MySQL and SQLite",
    pattern: /\blimit (\d+) ?, ?(\d+)/,
    replacement: "limit $2 offset $1",
  },
  { dialect: "MySQL", pattern: /\bon duplicate key update\b/, note: UPSERT },
  { dialect: "MySQL or SQLite", pattern: /^(?:insert or )?replace into\b/, note: UPSERT },
  {
    dialect: "MySQL",
    pattern: /^rename table (TABLE) to (NAME)$/,
    replacement: "alter table $1 rename to $2",
  },
  {
    dialect: "MySQL",
    pattern: /^alter table (\w+) drop primary key$/,
    note: "Drop the key by its name, which is usually as in `alter table $1 drop constraint $1_pkey`.",
  },
  { dialect: "MySQL", pattern: /^(drop index NAME) on TABLE$/, replacement: "$1" },
  { dialect: "MySQL", pattern: /^(create table TABLE) select\b/, replacement: "$1 as select" },
  {
    dialect: "MySQL",
    pattern: /^update TABLE (?:(?:as )?NAME )?(?:inner |left )?join\b/,
    note: "Put the other table in a `from` after the `set`, and the condition of the join in the `where`.",
  },
  {
    dialect: "MySQL or SQL Server",
    pattern: /^insert (?!into\b)(TABLE)(?= ?\(| values\b| select\b)/,
    replacement: "insert into $1",
  },
  { dialect: "SQL Server", pattern: /^(begin|commit|rollback) tran\b/, replacement: "$1" },
  { dialect: "SQLite", pattern: /==/, replacement: "=" },
];

export const queryPhrases: Habit = (statement) => findPhrases(statement, PHRASES);

export const defaultSchema: Habit = (statement, { otherNames, tables }) => {
  if (otherNames.has("dbo") || tables.some(({ name }) => name.startsWith("dbo."))) return [];
  const advice = {
    cause: "`dbo` is SQL Server's default schema, and does not exist here.",
    fix: "Remove `dbo.` from the names.",
  };
  return findAll(statement, /\bdbo\./).map((match) => finding(match, advice, ""));
};

export const insertIgnore: Habit = (statement) => {
  const match = find(statement, /^insert( or)? ignore\b/);
  if (!match) return [];
  const advice = {
    cause: `${excerpt(match.text)} is ${match.group(1).text ? "SQLite" : "MySQL"} syntax, which Postgres does not accept.`,
    fix: "Write a plain `insert`, and end it with `on conflict do nothing`.",
  };
  const returning = find(outermost(statement), /\breturning\b/);
  const end = trim(part(statement, statement.start, returning?.start)).end;
  return [
    finding(match, advice, [
      replace(match, match.text.slice(0, "insert".length)),
      insert(end, " on conflict do nothing"),
    ]),
  ];
};

export const selectTop: Habit = (statement) =>
  findAll(
    statement,
    /\bselect (?:distinct )?(top\b ?(?:\( ?(\d+) ?\)|(\d+)) ?)(percent\b|with ties\b)?/,
  ).map((match) => {
    const limit = `limit ${match.group(2).text}${match.group(3).text}`;
    const advice = {
      cause: "`top` is SQL Server syntax, which Postgres does not accept.",
      fix: `Remove it, and end the query with ${code(limit)}.`,
    };
    const query = restOfQuery(statement, match.end);
    const edits = [replace(match.group(1), ""), insert(query.end, ` ${limit}`)];
    const certain =
      !match.group(4).text && !has(outermost(query), /\b(?:union|except|intersect|select|limit)\b/);
    return finding(match, advice, certain ? edits : undefined);
  });

/** Up to the parenthesis that closes a subquery, or else the end of the statement. */
function restOfQuery(statement: Span, start: number): Span {
  const rest = part(statement, start);
  const closing = find(
    { ...rest, code: outermost(rest).code.replace(/\(_*\)/g, (pair) => "_".repeat(pair.length)) },
    /\)/,
  );
  return trim(part(rest, start, closing?.start));
}
