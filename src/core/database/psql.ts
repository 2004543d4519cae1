import { type Grid, SqlError } from "./connection.ts";
import { tokenize } from "./lexer.ts";
import { quoteLiteral, quoteName } from "./quote.ts";

/** What a psql command comes to here: SQL to send, a kind of skip, the end, or nothing. */
export type Effect = { sql: string } | "database" | "psql" | "quit" | undefined;

/** They show things, change how things are shown, or act on psql's own computer. */
const NO_EFFECT_ON_DATA =
  /^(d[a-zA-Z]*|l|list|lx|z|s[fv]?|q?echo|warn|x|a|t|T|C|f|H|h|help|\?|!|o|out|p|print|r|reset|w|write|pset|timing|conninfo|encoding|cd|setenv|getenv|password|prompt|errverbose|copyright|e|edit|e[fv]|watch|crosstabview|gdesc)$/;

const ARGUMENT = /(?:'(?:[^'\\]|\\.|'')*'|`[^`]*`|[^\s'`])+/g;

/** The part of psql that a script can see: its commands, its variables and its \if blocks. */
export class Psql {
  readonly #variables = new Map<string, string>();
  /** For each open \if: whether its current branch runs, a later one may, or none will. */
  readonly #branches: ("running" | "waiting" | "done")[] = [];

  /** False inside a branch that is not taken. */
  get isRunning(): boolean {
    return this.#branches.every((branch) => branch === "running");
  }

  /** Puts the values of variables in place of `:name`, `:'name'` and `:"name"`. */
  interpolate(sql: string): string {
    if (this.#variables.size === 0) return sql;
    let result = "";
    let copied = 0;
    for (const { kind, text, start, end } of tokenize(sql)) {
      if (sql[start - 1] !== ":" || sql[start - 2] === ":") continue;
      const value = this.#variables.get(kind === "word" ? text : text.slice(1, -1));
      if (value === undefined) continue;
      const quote = kind === "string" ? quoteLiteral : quoteName;
      result += sql.slice(copied, start - 1) + (kind === "word" ? value : quote(value));
      copied = end;
    }
    return result + sql.slice(copied);
  }

  /** What \gset does with a query's result. */
  store({ columns, rows }: Grid, prefix = ""): void {
    if (rows.length !== 1) throw refusal(`\\gset needs one row, and got ${rows.length}`);
    for (const [at, column] of columns.entries()) {
      const value = rows[0]?.[at] ?? null;
      if (value === null) this.#variables.delete(prefix + column);
      else this.#variables.set(prefix + column, value);
    }
  }

  /** Carries out a line that starts with a backslash. Throws `SqlError` if it cannot be done. */
  command(line: string): Effect {
    const [, name = "", rest = ""] = /^\\([A-Za-z_]+|.?)\+?(.*)/.exec(line) ?? [];
    const [first = "", ...others] = (this.#expand(rest).match(ARGUMENT) ?? []).map(unquote);
    if (/^(if|elif|else|endif)$/.test(name)) return void this.#branch(name, first);
    if (!this.isRunning || /^(un)?restrict$/.test(name)) return undefined;
    if (name === "set") return void this.#variables.set(first, others.join(""));
    if (name === "unset") return void this.#variables.delete(first);
    if (name === "q" || name === "quit") return "quit";
    if (name === "c" || name === "connect") return "database";
    if (name.toLowerCase() === "copy") return copy(rest);
    if (NO_EFFECT_ON_DATA.test(name)) return "psql";
    if (/^(ir?|include(_relative)?)$/.test(name)) {
      throw refusal(
        `\\${name} cannot read the file "${first}" here`,
        "Put the text of that file in place of this line.",
      );
    }
    throw new SqlError({ code: "42601", message: `invalid command \\${name}` });
  }

  #expand(text: string): string {
    const isSet = (_: string, name: string): string => String(this.#variables.has(name));
    return this.interpolate(text.replace(/:\{\?(\w+)\}/g, isSet));
  }

  #branch(name: string, condition: string): void {
    const before = name === "if" ? "waiting" : this.#branches.pop();
    if (!before) throw new SqlError({ code: "42601", message: `\\${name}: no matching \\if` });
    if (name === "endif") return;
    const holds = name === "else" || /^(t|true|y|yes|on|1)$/i.test(condition);
    this.#branches.push(before !== "waiting" ? "done" : holds ? "running" : "waiting");
  }
}

function copy(rest: string): Effect {
  const tokens = tokenize(rest).map(({ text }) => text.toLowerCase());
  const direction = tokens.findIndex((text) => text === "from" || text === "to");
  const source = tokens[direction + 1];
  if (tokens[0] === "(" || tokens[direction] === "to") return "psql";
  if (direction < 0 || source === "stdin" || source === "stdout") return { sql: `copy${rest}` };
  throw refusal(
    "\\copy cannot read a file here",
    "Write COPY ... FROM STDIN; with the rows on the lines after it, and then a line with only \\.",
  );
}

function unquote(argument: string): string {
  return argument.replace(/'((?:[^'\\]|\\.|'')*)'/g, (_, text: string) =>
    text.replace(
      /''|\\(.)/g,
      (__, letter = "'") => ({ n: "\n", t: "\t" })[letter as "n"] ?? letter,
    ),
  );
}

function refusal(message: string, hint?: string): SqlError {
  return new SqlError({ code: "0A000", message, hint });
}
