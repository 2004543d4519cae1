import type { ErrorFields } from "./connection.ts";
import { tokenize } from "./lexer.ts";
import type { Statement } from "./statements.ts";

/** An error, placed in its script: at Postgres's position if it gave one, else the statement. */
export interface SqlFailure extends ErrorFields {
  statement: Statement;
  start: number;
  end: number;
}

export function place(error: ErrorFields, statement: Statement): SqlFailure {
  const whole = { ...error, statement, start: statement.start, end: statement.end };
  return { ...whole, ...(inputLine(error, statement) ?? tokenOf(error, statement)) };
}

type Span = Pick<SqlFailure, "start" | "end">;

function tokenOf({ position }: ErrorFields, { sql, start }: Statement): Span | undefined {
  if (position === undefined) return undefined;
  // Postgres counts code points, and JavaScript UTF-16 units.
  const offset = [...sql.slice(0, 2 * position)].slice(0, position - 1).join("").length;
  return tokenAround(sql, start, offset);
}

function tokenAround(sql: string, start: number, offset: number): Span | undefined {
  const tokens = tokenize(sql);
  const token = tokens.find(({ end }) => end > offset) ?? tokens.at(-1);
  if (!token) return undefined;
  // The body of a function is one string, with SQL of its own in it.
  const tag = /^\$\w*\$/.exec(token.text)?.[0].length ?? 0;
  const body = token.start + tag;
  const isInBody = tag > 0 && offset >= body;
  const inner =
    isInBody && tokenAround(sql.slice(body, token.end - tag), start + body, offset - body);
  return inner || { start: start + token.start, end: start + token.end };
}

/** The row that COPY refused. */
function inputLine({ context = "" }: ErrorFields, { input }: Statement): Span | undefined {
  const line = Number(/^COPY .*?, line (\d+)/m.exec(context)?.[1]);
  if (!input || !line) return undefined;
  const { text } = input;
  let start = 0;
  for (let left = line - 1; left > 0; left -= 1) {
    const next = text.indexOf("\n", start) + 1;
    if (next > 0 && next < text.length) start = next;
  }
  const end = text.indexOf("\n", start);
  return { start: input.start + start, end: input.start + (end < 0 ? text.length : end) };
}

/** Why a script cannot be run at all, if it cannot. */
export function refuseScript(script: string, limit: number): SqlFailure | undefined {
  const refusal = (code: string, message: string, start: number): SqlFailure => {
    const statement = { sql: script.slice(start, start + 1), start, end: start + 1 };
    return place({ code, message }, statement);
  };
  // A UTF-16 unit takes up to three bytes.
  const mayBeOver = script.length * 3 > limit;
  if (script.length > limit || (mayBeOver && new TextEncoder().encode(script).length > limit)) {
    return refusal("54000", `the script is larger than the limit of ${limit / 1e6} MB`, 0);
  }
  // The protocol ends a query at its first zero byte.
  const zero = script.indexOf("\0");
  return zero < 0 ? undefined : refusal("22021", "the script holds a NUL character", zero);
}
