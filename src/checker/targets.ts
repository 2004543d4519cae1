import { type Token, tokenize } from "../core/database/lexer.ts";
import { statementsOf } from "../core/database/statements.ts";
import type { FilledTable } from "./tables.ts";

/** A table that a statement makes, fills or changes. */
export interface Target {
  /** Without its schema. */
  name: string;
  action: "make" | "fill" | "change";
}

/** A target is named near the start of its statement, whose rows may be very many. */
const HEAD = 2_000;
const NOISE = ["if", "not", "exists", "only"];

/** It reads statements that Postgres refused too, so it goes by single words. */
export function targetsOf(sql: string): Target[] {
  const tokens = tokenize(sql).filter(({ kind }) => kind !== "comment");
  const word = (at: number): string => tokens[at]?.text.toLowerCase() ?? "";
  return tokens.flatMap(({ kind, text }, at): Target[] => {
    // The body of a DO block.
    if (kind === "string" && text.startsWith("$")) return targetsOf(text.replace(/\$\w*\$/g, " "));
    const action = kind === "word" && actionOf(word(at), word(at - 1), word(0), word(at + 1));
    if (!action) return [];
    let next = at + 1;
    while (NOISE.includes(word(next))) next += 1;
    const name = nameOf(tokens[word(next + 1) === "." ? next + 2 : next]);
    // A name that cannot be read, as in MySQL's backticks, is of no table that is there.
    return [{ name: name ?? "", action }];
  });
}

function actionOf(
  word: string,
  before: string,
  first: string,
  after: string,
): Target["action"] | undefined {
  if (word === "table") return ["alter", "drop", "truncate"].includes(before) ? "change" : "make";
  if (word === "into" || word === "copy" || (word === "insert" && after !== "into")) return "fill";
  if (word === "update") return ["on", "do", "for", "or"].includes(before) ? undefined : "fill";
  if (word === "from") return before === "delete" ? "fill" : undefined;
  return word === "on" && first === "create" && !["delete", "update"].includes(after)
    ? "change"
    : undefined;
}

function nameOf(token?: Token): string | undefined {
  if (token?.kind === "quoted-name") return token.text.slice(1, -1).replaceAll('""', '"');
  return token?.kind === "word" ? token.text.toLowerCase() : undefined;
}

export function isCalled({ name }: { name: string }, bare: string): boolean {
  return name === bare || name.endsWith(`.${bare}`);
}

/** The words and names in the statements that put rows into a table. */
export function wordsFilling(answer: string, table: FilledTable): string[] {
  const fills = ({ name, action }: Target): boolean => action !== "change" && isCalled(table, name);
  const found = [...statementsOf(answer)].filter(({ sql }) =>
    targetsOf(sql.slice(0, HEAD)).some(fills),
  );
  return found.flatMap(({ sql }) => tokenize(sql).flatMap((token) => nameOf(token) ?? []));
}
