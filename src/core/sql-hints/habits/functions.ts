import { code } from "../../prose/words.ts";
import { finding, type Habit, replace } from "../finding.ts";
import { enclosed, find, findAll, items, outermost, part, trim } from "../span.ts";
import { findPhrases, type Phrase } from "./phrases.ts";

const FUNCTIONS: Phrase[] = [
  { dialect: "MySQL and SQLite", pattern: /\bifnull(?= ?\()/, replacement: "coalesce" },
  {
    dialect: "SQL Server",
    pattern: /\bisnull(?= ?\((?:[^(),]|\([^()]*\))*,)/,
    replacement: "coalesce",
  },
  { dialect: "Oracle", pattern: /\bnvl(?= ?\()/, replacement: "coalesce" },
  { dialect: "SQL Server", pattern: /\b(?:getdate|sysdatetime) ?\( ?\)/, replacement: "now()" },
  {
    dialect: "SQL Server",
    pattern: /\bgetutcdate ?\( ?\)/,
    replacement: "(now() at time zone 'utc')",
  },
  { dialect: "Oracle", pattern: /\b(?:sysdate|systimestamp)\b(?: ?\( ?\))?/, replacement: "now()" },
  { dialect: "MySQL", pattern: /\bcurdate ?\( ?\)/, replacement: "current_date" },
  { dialect: "MySQL", pattern: /\b(current_(?:date|time|timestamp)) ?\( ?\)/, replacement: "$1" },
  {
    dialect: "SQL Server or MySQL",
    pattern: /\b(?:newid|newsequentialid|uuid) ?\( ?\)/,
    replacement: "gen_random_uuid()",
  },
  { dialect: "MySQL", pattern: /\brand ?\( ?\)/, replacement: "random()" },
  { dialect: "SQL Server", pattern: /\blen(?=\()/, replacement: "length" },
  {
    dialect: "MySQL and SQL Server",
    pattern: /\b(year|month|day)\((?! ?\d)([^()]+)\)/,
    replacement: "extract($1 from $2)",
  },
  { dialect: "SQLite", pattern: /\bdatetime ?\( ?'_{3}' ?\)/, replacement: "now()" },
  {
    dialect: "MySQL or SQL Server",
    pattern: /(?!^)\bi?if(?=\()/,
    note: "Write a `case` expression, as in `case when 2 > 1 then 'yes' else 'no' end`.",
  },
  {
    dialect: "MySQL or SQL Server",
    pattern: /\b(?:datediff|dateadd|timestampdiff)(?=\()/,
    note: "Use arithmetic on the dates, as in `current_date - date '2020-01-31'`.",
  },
  {
    dialect: "MySQL or SQLite",
    pattern: /\b(?:date_format|strftime)(?=\()/,
    note: "Use `to_char`, as in `to_char(now(), 'YYYY-MM')`.",
  },
  {
    dialect: "MySQL",
    pattern: /\bsubstring_index(?=\()/,
    note: "Use `split_part`, as in `split_part('a,b', ',', 1)`.",
  },
  {
    dialect: "SQL Server",
    pattern: /\bstring_split(?=\()/,
    note: "Use `string_to_table`, as in `string_to_table('a,b', ',')`.",
  },
  {
    dialect: "MySQL, SQLite or SQL Server",
    pattern: /\b(?:last_insert_(?:row)?id|scope_identity) ?\( ?\)/,
    replacement: "lastval()",
  },
];

export const foreignFunctions: Habit = (statement, { otherNames, tableNames, columnNames }) =>
  findPhrases(statement, FUNCTIONS).filter(({ start, end }) => {
    const name = find(part(statement, start, end), /^\w+/)?.code ?? "";
    const isCalled = statement.code.slice(start - statement.start + name.length).startsWith("(");
    return !otherNames.has(name) && !tableNames.has(name) && (isCalled || !columnNames.has(name));
  });

export const groupConcat: Habit = (statement, { otherNames }) =>
  findAll(statement, /\b(group_concat) ?\(/).flatMap((call) => {
    const inside = enclosed(statement, call.end);
    if (!inside || otherNames.has("group_concat")) return [];
    const top = outermost(inside);
    const separator = find(top, /\bseparator ('_*')/);
    const order = find(top, /\border by\b/);
    const distinct = find(top, /^ ?distinct /);
    const listed = trim(part(inside, distinct?.end ?? inside.start, (order ?? separator)?.start));
    const [value, second, third] = items(listed);
    if (!value) return [];

    const asText = (sql: string): string =>
      /^[\w."]+$/.test(sql) ? `${sql}::text` : `(${sql})::text`;
    const glue = separator?.group(1).text ?? second?.text ?? "','";
    const operands = `${asText(value.text)}, ${glue}`;
    const advice = {
      cause:
        "`group_concat` is a function of MySQL and SQLite. Postgres calls it `string_agg`, and needs the separator.",
      fix: `Write ${code(`string_agg(${operands})`)}.`,
    };
    // MySQL glues several arguments together; with DISTINCT, Postgres sorts only by the argument.
    if (third || (second && (separator || !second.code.startsWith("'"))) || (distinct && order)) {
      return [finding(call, advice)];
    }
    const edits = [replace(call.group(1), "string_agg"), replace(listed, operands)];
    return [
      finding(
        { start: call.start, end: inside.end },
        advice,
        separator ? [...edits, replace(separator, "")] : edits,
      ),
    ];
  });
