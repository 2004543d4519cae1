import { type Token, tokenize } from "./lexer.ts";

/** One statement, without its semicolon, and where it stands in its script. */
export interface Statement {
  sql: string;
  start: number;
  end: number;
}

/**
 * Splits a script as psql does: at semicolons outside parentheses and BEGIN ATOMIC bodies.
 * Sent whole, a script would be one transaction, and a late error would undo all of it.
 */
export function splitStatements(script: string): Statement[] {
  const statements: Statement[] = [];
  let tokens: Token[] = [];
  let parentheses = 0;
  let blocks = 0;

  function finish(): void {
    const start = tokens[0]?.start;
    const end = tokens.at(-1)?.end;
    if (start !== undefined && end) statements.push({ sql: script.slice(start, end), start, end });
    tokens = [];
  }

  for (const token of tokenize(script)) {
    if (token.kind === "comment" && !isLeftOpen(token)) continue;
    const text = token.text.toLowerCase();
    if (text === ";" && parentheses === 0 && blocks === 0) {
      finish();
      continue;
    }
    if (text === "(") parentheses += 1;
    else if (text === ")" && parentheses > 0) parentheses -= 1;
    else if (text === "atomic" && tokens.at(-1)?.text.toLowerCase() === "begin") blocks += 1;
    else if (text === "case" && blocks > 0) blocks += 1;
    else if (text === "end" && blocks > 0) blocks -= 1;
    tokens.push(token);
  }
  finish();
  return statements;
}

/** A comment that swallows the rest of the script goes to Postgres, which says so. */
function isLeftOpen(comment: Token): boolean {
  return comment.text.startsWith("/*") && tokenize(`${comment.text};`).length === 1;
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
