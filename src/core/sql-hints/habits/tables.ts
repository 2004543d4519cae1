import { code } from "../../prose/words.ts";
import { ALTER_TABLE, type Definition, INLINE_INDEX, readDefinition } from "../definitions.ts";
import { type Finding, finding, type Habit, insert, replace } from "../finding.ts";
import { enclosed, find, has, items, part, type Span, trim } from "../span.ts";
import { excerpt, rewrite } from "../wording.ts";
import { findPhrases, type Phrase } from "./phrases.ts";
import { startsWithType } from "./types.ts";

/** What may follow the closing parenthesis of a table. */
const TABLE_OPTIONS: Phrase[] = [
  {
    dialect: "MySQL",
    pattern:
      /^(?:(?:default )?(?:engine|charset|character set|collate|auto_increment|row_format|comment)\b(?: ?=)? ?(?:\w+|'_*')(?: ?,)? ?)+/,
    replacement: "",
    note: "Postgres has one storage engine, and the database sets the encoding.",
  },
  { dialect: "SQLite", pattern: /^(?:(?:without rowid|strict)\b(?: ?,)? ?)+/, replacement: "" },
];

const INDEX_OPTIONS: Phrase[] = [
  {
    dialect: "SQL Server",
    pattern: /\b(?:non)?clustered\b(?<=\b(?:key|unique|create) \w+)/,
    replacement: "",
  },
  {
    dialect: "SQL Server",
    pattern: /\bwith ?\( ?(?:pad_index|statistics_norecompute|ignore_dup_key)\b[^()]*\)/,
    replacement: "",
  },
  {
    dialect: "SQL Server",
    pattern: /\b(?:textimage_)?on (?:"_{7}"|primary\b)(?= ?(?:[,)]|textimage_on\b|$))/,
    replacement: "",
  },
];

const KEY_ORDER: Phrase[] = [
  { dialect: "SQL Server", pattern: /\b(?:asc|desc)(?= ?[,)])(?<![(,] ?\w+)/, replacement: "" },
];

const KEY_OPTIONS: Phrase[] = [
  ...INDEX_OPTIONS,
  { dialect: "SQL Server", pattern: /\bwith (?:no)?check(?= add\b)/, replacement: "" },
  { dialect: "MySQL", pattern: /\busing (?:btree|hash)(?= ?(?:[,)]|$))/, replacement: "" },
  {
    dialect: "MySQL",
    pattern: /\bunique (?:key|index)\b ?(?:NAME ?)?(?=\()/,
    replacement: "unique ",
  },
  { dialect: "MySQL", pattern: /\bdrop foreign key\b/, replacement: "drop constraint" },
];

export const tableOptions: Habit = (statement) => {
  const definition = readDefinition(statement);
  if (!definition)
    return has(statement, /^create (?:\w+ ){0,2}index\b/)
      ? findPhrases(statement, INDEX_OPTIONS)
      : [];
  const { body, constraints } = definition;
  const tail = body && trim(part(statement, body.end + 1));
  return [
    ...findPhrases(statement, KEY_OPTIONS),
    ...(tail ? findPhrases(tail, TABLE_OPTIONS) : []),
    ...constraints.flatMap((constraint) => inlineIndex(constraint, definition)),
    ...constraints
      .filter((key) => has(key, /\b(?:primary key|unique)\b/))
      .flatMap((key) => findPhrases(key, KEY_ORDER)),
  ];
};

function inlineIndex(index: Span, { statement, name, body }: Definition): Finding[] {
  const match = find(index, INLINE_INDEX);
  const list = match && enclosed(index, match.end);
  if (!match || !list) return [];
  const columns = items(list).map(({ text }) => text.replace(/\(\d+\)$/, ""));
  const create = `create index on ${name.text} (${columns.join(", ")})`;
  const advice = {
    cause: `An index declared within a table, as in ${excerpt(index.text)}, is MySQL syntax.`,
    fix: `Make the index with a statement of its own: ${code(create)}.`,
  };
  const comma = part(statement, statement.start, index.start).code.trimEnd();
  // A full-text or spatial index is another kind of thing, with no like-for-like mend.
  if (!body || match.group(1).text || !comma.endsWith(",")) return [finding(index, advice)];
  const removal = replace({ start: statement.start + comma.length - 1, end: index.end }, "");
  return [finding(index, advice, [removal, insert(statement.end, `;\n${create}`)])];
}

export const alterations: Habit = (statement, scope) => {
  const table = find(statement, ALTER_TABLE);
  if (!table) return [];
  const actions = items(part(statement, table.end));
  return actions.flatMap((action) => {
    const match = find(action, /^(?:(modify|alter)|change (?:column )?(NAME))(?: column)? (NAME) /);
    if (!match || !startsWithType(part(action, match.end), scope)) return [];
    const [verb, oldName, column] = [1, 2, 3].map((index) => match.group(index).text);
    const type = find(
      part(action, match.end),
      /^(\w+(?: precision| varying)?(?: ?\([^()]*\))?)( not null)?/,
    );
    if (!type) return [];

    let replacement = `alter column ${column} type ${type.group(1).text}`;
    if (type.group(2).text) replacement += `, alter column ${column} set not null`;
    const renames = oldName !== "" && oldName !== column;
    if (renames)
      replacement = `rename column ${oldName} to ${column}; ${table.text} ${replacement}`;

    const dialect = verb?.toLowerCase() === "alter" ? "SQL Server" : "MySQL";
    const advice = {
      cause: `${excerpt(action.text)} is how ${dialect} changes a column. Postgres changes its name, type and constraints one at a time.`,
      fix:
        rewrite(part(action, action.start, type.end).text, replacement) +
        (type.end < action.end
          ? " Make each other change with an action of its own, such as `set default`."
          : ""),
    };
    const certain = type.end === action.end && (!renames || actions.length === 1);
    return [finding(action, advice, certain ? replacement : undefined)];
  });
};
