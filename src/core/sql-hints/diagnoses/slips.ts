import { quoteLiteral } from "../../database/quote.ts";
import { readDefinition } from "../definitions.ts";
import { type Diagnosis, finding } from "../finding.ts";
import { reservedAdvice } from "../habits/names.ts";
import { startsWithType } from "../habits/types.ts";
import { findAll, has, part } from "../span.ts";
import { excerpt, fillIn } from "../wording.ts";

/**
 * Shapes that are sound elsewhere, and so count only where Postgres stumbles on them. `$1` is the
 * pattern's first group, and a fourth entry replaces the match.
 */
const SLIPS: [pattern: RegExp, cause: string, fix: string, replacement?: string][] = [
  [
    /^(?:constraint NAME )?(?:primary key|foreign key|unique|check) ?\(/,
    "This constraint stands outside the parentheses of its table, after the `;` that ended it.",
    "Move it inside the parentheses, after the last column and a comma.",
  ],
  [
    /\bforeign key(?= ?[,)])/,
    "`foreign key` does not say what the column refers to.",
    "In its place write `references`, and then the other table's name.",
  ],
  [
    /\breferences (NAME)\.(NAME)(?! ?\()/,
    "A dot names a table in a schema, not a column of a table.",
    "Write `references $1 ($2)`.",
  ],
  [/\b(?:(primary|foreign)_?(key)|(not)_?(null))\b/, "This is two words.", "Write `$1$3 $2$4`."],
  [
    /^(create table TABLE ?)\{([^{}]*)\}/,
    "The columns of a table go in parentheses, not in braces.",
    "Write `(` and `)`.",
    "$1($2)",
  ],
  [
    /\bconstraint (primary key|foreign key|unique|check)\b/,
    "`constraint` must be followed by a name for the constraint.",
    "Put a name before `$1`, or leave out the word `constraint`.",
  ],
  [
    /\b(?:declare|set|procedure NAME) (@\w+)/,
    "A variable such as `$1` is SQL Server or MySQL syntax.",
    "Postgres has variables only inside a function or a `do` block, and they have no `@`.",
  ],
  [
    /\badd (?:column )?\(/,
    "Columns in parentheses after `add` are MySQL or Oracle syntax.",
    "Write `add column` before each column, with commas between them.",
  ],
  [
    /^insert into TABLE set\b/,
    "`insert ... set` is MySQL syntax.",
    "List the columns in parentheses, and then their values after `values`.",
  ],
  [
    /\bvalues [\w']/,
    "Each row after `values` needs parentheses.",
    "Put `(` and `)` around the values of each row.",
  ],
  [
    /^delete \* from\b/,
    "`delete` removes whole rows, so it takes no `*`.",
    "Write `delete from`.",
    "delete from",
  ],
  [
    /, ?distinct\b/,
    "`distinct` applies to the whole row, not to one column.",
    "Write it once, as `select distinct`.",
  ],
  [
    /\b(?:(?:group|order) by|having|limit)\b[^()]{1,200}?\b(?:where|group by)\b/,
    "The clauses of the query are out of order.",
    "The order is `from`, `where`, `group by`, `having`, `order by`, `limit`.",
  ],
];

export const knownSlip: Diagnosis = ({ statement, failure }) => {
  for (const [pattern, cause, fix, replacement] of SLIPS) {
    const matches = findAll(statement, pattern);
    const near =
      failure.position === undefined
        ? matches[0]
        : matches.find(({ start, end }) => start <= failure.end && failure.start <= end);
    if (!near) continue;
    const fill = (template: string): string => fillIn(template, (index) => near.group(index).text);
    return finding(near, { cause: fill(cause), fix: fill(fix) }, replacement && fill(replacement));
  }
  return undefined;
};

export const typeBeforeName: Diagnosis = ({ statement, failure, scope }) => {
  const column = readDefinition(statement)?.columns.find(
    (column) =>
      column.start < failure.end &&
      startsWithType(column, scope) &&
      has(column.rest, /^(?:\([\d\s,]+\) ?)?NAME/) &&
      !startsWithType(column.rest, scope),
  );
  // A column may well be called `date` or `text`; these are never names.
  if (
    !column ||
    !has(column, /^(?:int|integer|varchar|char|decimal|numeric|bigint|boolean|serial|float)\b/)
  )
    return undefined;
  return finding(column, {
    cause: `In ${excerpt(column.text)} the type comes first.`,
    fix: "Write each column's name first, and then its type.",
  });
};

export const unquotedDefault: Diagnosis = ({ statement, failure }) => {
  if (!failure.message.includes("column reference in DEFAULT")) return undefined;
  const { text } = part(statement, failure.start, failure.end);
  return {
    cause: `${excerpt(text)} has no single quotes, so Postgres reads it as a column, which a default cannot use.`,
    fix: `If it is text, write ${excerpt(quoteLiteral(text))}.`,
  };
};

/** For a name that neither the script nor the database defines. */
export const reservedInUse: Diagnosis = ({ statement, failure }) => {
  const before = part(statement, statement.start, failure.end);
  const [match] = [
    /\b(?:references|into|from|join|table|update|view|index|constraint|as) (user|order|group|table|column|check|end|desc|limit|window|case|to)$/,
    /(?:\bselect |[,(] ?)(order|group|table|column|check|end|desc|limit|window|to)(?: ?[,)]| from)?$/,
  ].flatMap((pattern) => findAll(before, pattern));
  const word = match?.group(1);
  if (!word || has(part(statement, word.end), /^ by\b/)) return undefined;
  return finding(word, reservedAdvice(word.code));
};
