export interface Token {
  kind: "word" | "number" | "string" | "quoted-name" | "comment" | "symbol";
  text: string;
  start: number;
  end: number;
}

// Postgres takes every character beyond ASCII for a letter.
const PATTERNS: [Token["kind"], RegExp][] = [
  ["comment", /--[^\n\r]*/y],
  ["string", /[eE]'(?:[^'\\]+|\\[^]?|'')*'?/y],
  ["string", /(?:'[^']*'?)+/y],
  ["string", /(\$(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?\$)[^]*?(?:\1|$)/y],
  ["quoted-name", /(?:"[^"]*"?)+/y],
  ["word", /[A-Za-z_\x80-\uffff][\w$\x80-\uffff]*/y],
  ["number", /\d+(?:\.\d*)?|\.\d+/y],
];

const SPACE = /[ \t\n\r\f\v]*/y;

/** Cuts SQL into tokens as Postgres does. A quote or comment left open runs to the end. */
export function tokenize(sql: string): Token[] {
  const tokens: Token[] = [];
  for (let start = skipSpace(sql, 0); start < sql.length;) {
    const [kind, end] = tokenAt(sql, start);
    tokens.push({ kind, text: sql.slice(start, end), start, end });
    start = skipSpace(sql, end);
  }
  return tokens;
}

/** Where the next token begins. */
export function skipSpace(sql: string, from: number): number {
  return endOf(SPACE, sql, from);
}

/** The kind and the end of the token that begins at `start`. */
export function tokenAt(sql: string, start: number): [Token["kind"], number] {
  if (sql.startsWith("/*", start)) return ["comment", endOfBlockComment(sql, start)];
  for (const [kind, pattern] of PATTERNS) {
    const end = endOf(pattern, sql, start);
    if (end > start) return [kind, end];
  }
  return ["symbol", start + 1];
}

function endOf(pattern: RegExp, sql: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(sql) ? pattern.lastIndex : start;
}

/** Block comments nest. */
function endOfBlockComment(sql: string, start: number): number {
  const mark = /\/\*|\*\//g;
  mark.lastIndex = start;
  let depth = 0;
  for (let found = mark.exec(sql); found; found = mark.exec(sql)) {
    depth += found[0] === "/*" ? 1 : -1;
    if (depth === 0) return mark.lastIndex;
  }
  return sql.length;
}
