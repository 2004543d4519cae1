import { tokenize } from "../database/lexer.ts";
import { quoteLiteral } from "../database/quote.ts";
import { type Statement, splitStatements } from "../database/statements.ts";

/** A `comment on column` statement. Its text is null if it takes the comment away. */
interface Comment extends Statement {
  text: string | null;
}

/** Reads a script once, and tells the attribute that it pins to a column, given as SQL: `orders."Total"`. */
export function pinsIn(
  script: string,
  attributes: string[],
): (column: string) => string | undefined {
  const statements = splitStatements(script);
  return (column) => {
    const text = commentsOn(statements, column).at(-1)?.text?.trim();
    return attributes.find((name) => name === text);
  };
}

/**
 * The script with a column pinned to an attribute, or to none. Earlier pins of the column are
 * taken out. The learner's other comments stay.
 */
export function withPin(
  script: string,
  column: string,
  attribute: string | undefined,
  attributes: string[],
): string {
  const rest = commentsOn(splitStatements(script), column)
    .filter(({ text }) => attributes.some((name) => name === text?.trim()))
    .reduceRight(without, script);
  if (attribute === undefined) return rest;
  return `${closed(rest).trimEnd()}\ncomment on column ${column} is ${quoteLiteral(attribute)};\n`;
}

function commentsOn(statements: Statement[], column: string): Comment[] {
  const wanted = partsOf(column).slice(-3).join("");
  return statements.flatMap((statement) => {
    if (!/^comment\b/i.test(statement.sql)) return [];
    const parts = partsOf(statement.sql);
    const [value = "", is, ...name] = parts.toReversed();
    const isOnColumn = parts[2] === "column" && name.slice(0, 3).reverse().join("") === wanted;
    if (!isOnColumn || is !== "is") return [];
    const text = value.startsWith("'") ? value.slice(1, -1).replaceAll("''", "'") : null;
    return [{ ...statement, text }];
  });
}

/** The tokens of some SQL, with each name as Postgres reads it. */
function partsOf(sql: string): string[] {
  return tokenize(sql)
    .filter(({ kind }) => kind !== "comment")
    .map(({ kind, text }) =>
      kind === "word" ? text.toLowerCase() : text.replace(/^"(.*)"$/s, "$1"),
    );
}

function without(script: string, { start, end }: Statement): string {
  return script.slice(0, start) + script.slice(end).replace(/^\s*;[ \t]*(\r?\n)?/, "");
}

/** The script with a semicolon after its last statement, so that another may follow. */
function closed(script: string): string {
  const last = splitStatements(script).at(-1);
  if (!last || last.sql.startsWith("\\") || last.sentBy) return script;
  const next = tokenize(script.slice(last.end)).find(({ kind }) => kind !== "comment");
  return next ? script : `${script.slice(0, last.end)};${script.slice(last.end)}`;
}
