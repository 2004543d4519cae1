import { code } from "../../prose/words.ts";
import { type ColumnDefinition, readDefinition } from "../definitions.ts";
import { type Finding, finding, type Habit } from "../finding.ts";
import type { Scope } from "../scope.ts";
import { find, findAll, has, part, type Span } from "../span.ts";
import { TYPES } from "../../database/vocabulary.ts";
import { excerpt, rewrite } from "../wording.ts";

/** `$1` in the Postgres type is the pattern's first group. The first row that matches decides. */
const FOREIGN_TYPES: [dialect: string, pattern: RegExp, postgres: string, note?: string][] = [
  ["MySQL", /^tinyint ?\( ?1 ?\)(?=[\w\s]*\bdefault (?:true|false)\b)/, "boolean"],
  ["MySQL", /^tinyint ?\( ?1 ?\)/, "smallint", "For a column of true and false, use `boolean`."],
  ["MySQL and SQL Server", /^tinyint\b(?: ?\( ?\d+ ?\))?/, "smallint"],
  ["MySQL", /^mediumint\b(?: ?\( ?\d+ ?\))?/, "integer"],
  [
    "MySQL",
    /^(smallint|integer|int|bigint) ?\( ?\d+ ?\)/,
    "$1",
    "The number is a display width, and does not limit the value.",
  ],
  ["MySQL", /^year\b(?: ?\(4\))?/, "smallint"],
  ["MySQL", /^(?:double|float|real) ?(\( ?\d+ ?, ?\d+ ?\))/, "numeric$1"],
  ["MySQL", /^double\b(?! precision)/, "double precision", "For money, use `numeric`."],
  ["MySQL and SQL Server", /^datetime\b(?: ?\( ?\d ?\))?/, "timestamp"],
  ["MySQL", /^(?:(?:tiny|medium|long)text\b|text ?\( ?\d+ ?\))/, "text"],
  ["MySQL and SQLite", /^(?:tiny|medium|long)?blob\b/, "bytea"],
  ["MySQL and SQL Server", /^(?:(?:var)?binary|image)\b(?: ?\( ?\w+ ?\))?/, "bytea"],
  ["SQL Server", /^(?:n?varchar ?\( ?max ?\)|ntext\b)/, "text"],
  ["SQL Server", /^nvarchar\b( ?\( ?\d+ ?\))?/, "varchar$1", "All text in Postgres is Unicode."],
  ["SQL Server", /^(?:datetime2|smalldatetime)\b(?: ?\( ?\d ?\))?/, "timestamp"],
  ["SQL Server", /^datetimeoffset\b(?: ?\( ?\d ?\))?/, "timestamptz"],
  ["SQL Server", /^uniqueidentifier\b/, "uuid"],
  ["SQL Server", /^smallmoney\b/, "numeric(10, 4)"],
  ["Oracle", /^n?varchar2 ?\( ?(\d+)(?: (?:byte|char))? ?\)/, "varchar($1)"],
  ["Oracle", /^(?:n?varchar2|n?clob)\b/, "text"],
  [
    "Oracle",
    /^number\b(?: ?\( ?\d+ ?\))?(?= generated (?:always|by default) as identity)/,
    "bigint",
  ],
  ["Oracle", /^number\b( ?\([\d\s,]+\))?/, "numeric$1", "For whole numbers, use `integer`."],
  ["Oracle", /^raw ?\( ?\d+ ?\)/, "bytea"],
  ["other languages", /^string\b(?: ?\( ?\d+ ?\))?/, "text"],
];

/** Whether a span begins with the name of a type, in any dialect. */
export function startsWithType(span: Span, scope: Scope): boolean {
  const word = find(span, /^\w+/)?.code ?? "";
  if (TYPES.has(word) || scope.otherNames.has(word) || word === "enum") return true;
  return FOREIGN_TYPES.some(([, pattern]) => has(span, pattern));
}

export const foreignTypes: Habit = (statement, scope) => {
  const columns = readDefinition(statement)?.columns ?? [];
  const elsewhere = findAll(
    statement,
    /:: ?|\balter (?:column )?NAME (?:set data )?type |\bcast ?\([^()]*\bas /,
  );
  const types = [
    ...columns.map(({ rest }) => rest),
    ...elsewhere.map(({ end }) => part(statement, end)),
  ];
  return [...types.flatMap((type) => translate(type, scope)), ...columns.flatMap(inlineEnum)];
};

function translate(type: Span, scope: Scope): Finding[] {
  if (scope.otherNames.has(find(type, /^\w+/)?.code ?? "")) return [];
  for (const [dialect, pattern, postgres, note] of FOREIGN_TYPES) {
    const match = find(type, pattern);
    if (!match) continue;
    const replacement = postgres.replace("$1", match.group(1).text);
    const cause = `${excerpt(match.text)} is a type from ${dialect}, which Postgres does not have.`;
    const fix = `${rewrite(match.text, replacement)} ${note ?? ""}`.trim();
    return [finding(match, { cause, fix }, replacement)];
  }
  return [];
}

function inlineEnum({ name, rest }: ColumnDefinition): Finding[] {
  const match = find(rest, /^(enum|set) ?\(([^()]*)\)/);
  if (!match) return [];
  if (match.group(1).code === "set") {
    const cause = "`set(...)` is a type from MySQL, which keeps a list in one cell.";
    return [
      finding(match, {
        cause,
        fix: "Give the list a table of its own, with a row for each member.",
      }),
    ];
  }
  const replacement = `text check (${name.text} in (${match.group(2).text}))`;
  const cause = "An `enum(...)` written in the column is MySQL syntax.";
  const fix = `Write ${code(replacement)}, or keep the values in a lookup table.`;
  return [finding(match, { cause, fix }, replacement)];
}
