import { skipSpace, tokenAt, tokenize } from "./lexer.ts";

/** One statement without its semicolon, or one psql command, and where it stands in its script. */
export interface Statement {
  sql: string;
  start: number;
  end: number;
  /** The lines that follow COPY ... FROM STDIN, without the `\.` that ends them. */
  input?: { text: string; start: number };
  /** The psql command, such as `\gexec`, that stands in place of its semicolon. */
  sentBy?: string;
}

const SENDS = /\\g(?:x|set|exec)?\b[^\n\r;]*/y;
/** A semicolon is not part of a database's name, and what follows it is meant as SQL. */
const COMMAND = /\\(?:c|connect|d\w*\+?|l|list)(?!\w)[^\n\r;]*|[^\n\r]*/y;
/** MySQL's client needs no semicolon after USE. */
const USE_LINE = /use[ \t]+(?:\w+|`[^`\n]+`|"[^"\n]+"|\[[^\]\n]+\])(?=[ \t]*\r?\n)/iy;
const END_OF_INPUT = /^\\\.[ \t]*(?:\r?\n|$)/gm;

/**
 * Splits a script as psql does: at semicolons outside parentheses and BEGIN ATOMIC bodies.
 * Sent whole, a script would be one transaction, and a late error would undo all of it.
 */
export function splitStatements(script: string): Statement[] {
  return [...statementsOf(script)];
}

/** Like `splitStatements`, but reads no further than it is asked to. */
export function* statementsOf(script: string): Generator<Statement> {
  for (let at = 0; at < script.length;) {
    const { statement, next } = readStatement(script, at);
    at = next;
    if (!statement) continue;
    if (readsInput(statement.sql)) {
      const start = script.indexOf("\n", at) + 1 || script.length;
      END_OF_INPUT.lastIndex = start;
      const mark = END_OF_INPUT.exec(script);
      yield { ...statement, input: { text: script.slice(start, mark?.index), start } };
      // psql runs the rest of the line after the rows.
      for (const later of statementsOf(script.slice(at, start))) yield shifted(later, at);
      at = mark ? mark.index + mark[0].length : script.length;
    } else yield statement;
  }
}

function shifted(statement: Statement, by: number): Statement {
  return { ...statement, start: statement.start + by, end: statement.end + by };
}

function readStatement(script: string, from: number): { statement?: Statement; next: number } {
  let start: number | undefined;
  let end = from;
  let previous = "";
  let parentheses = 0;
  let blocks = 0;
  const upTo = (next: number, more?: Partial<Statement>): ReturnType<typeof readStatement> => ({
    statement: start === undefined ? start : { sql: script.slice(start, end), start, end, ...more },
    next,
  });
  const match = (pattern: RegExp, at: number): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(script)?.[0];
  };

  for (
    let at = skipSpace(script, from), after: number;
    at < script.length;
    at = skipSpace(script, after)
  ) {
    const [kind, tokenEnd] = tokenAt(script, at);
    after = tokenEnd;
    const text = kind === "string" ? "" : script.slice(at, after).toLowerCase();
    if (kind === "comment" && !isLeftOpen(text)) continue;
    if (parentheses === 0 && blocks === 0) {
      if (text === ";") return upTo(after);
      const sentBy = text === "\\" && match(SENDS, at);
      if (sentBy) return upTo(at + sentBy.length, { sentBy });
      if (start === undefined) {
        const line = text === "\\" ? match(COMMAND, at) : match(USE_LINE, at);
        if (line) {
          [start, end] = [at, at + line.trimEnd().length];
          return upTo(end);
        }
      } else if (text === "\\" && /[\n\r]/.test(script.slice(end, at))) return upTo(at);
    }
    if (text === "(") parentheses += 1;
    else if (text === ")" && parentheses > 0) parentheses -= 1;
    else if (text === "atomic" && previous === "begin") blocks += 1;
    else if (text === "case" && blocks > 0) blocks += 1;
    else if (text === "end" && blocks > 0) blocks -= 1;
    start ??= at;
    end = after;
    previous = text;
  }
  return upTo(script.length);
}

/** Whether it is a COPY whose rows follow it. Postgres takes STDOUT for STDIN there. */
function readsInput(sql: string): boolean {
  return /^\\?copy\b/i.test(sql) && /\bfrom (stdin|stdout)\b/.test(wordsOf(sql).join(" "));
}

/** A comment that swallows the rest of the script goes to Postgres, which says so. */
function isLeftOpen(comment: string): boolean {
  return comment.startsWith("/*") && tokenize(`${comment};`).length === 1;
}

/** A statement's bare words, in lower case. */
export function wordsOf(sql: string): string[] {
  return tokenize(sql)
    .filter((token) => token.kind === "word")
    .map((token) => token.text.toLowerCase());
}

/** The line and column of an offset, both counted from 1. */
export function lineAndColumn(script: string, offset: number): { line: number; column: number } {
  const lines = script.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** Whether a statement is one that returns rows. */
export function isQuery({ sql }: Statement): boolean {
  return /^(\(|(select|with|values|table)\b)/i.test(sql);
}

/** A script that holds only this statement, with its rows if it is a COPY. */
export function asScript({ sql, input }: Statement): string {
  return input ? `${sql};\n${input.text.replace(/[^\n]$/, "$&\n")}\\.` : sql;
}
