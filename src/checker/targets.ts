import { type Token, tokenize } from "../core/database/lexer.ts";
import type { SqlFailure } from "../core/database/script.ts";
import { statementsOf, wordsOf } from "../core/database/statements.ts";
import type { BlockingRule } from "./finding.ts";
import type { FilledTable } from "./tables.ts";

/** A table that a statement makes, fills or changes. */
interface Target {
  /** Without its schema. */
  name: string;
  action: "make" | "fill" | "change";
}

/** A target is named near the start of its statement, whose rows may be very many. */
const HEAD = 2_000;
const NOISE = ["if", "not", "exists", "only"];

/** It reads statements that Postgres refused too, so it goes by single words. */
function targetsOf(sql: string): Target[] {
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

function isCalled({ name }: FilledTable, bare: string): boolean {
  return name === bare || name.endsWith(`.${bare}`);
}

/** The words of the statements that put rows into a table. */
export function wordsFilling(answer: string, table: FilledTable): string[] {
  const fills = ({ name, action }: Target): boolean => action !== "change" && isCalled(table, name);
  const found = [...statementsOf(answer)].filter(({ sql }) =>
    targetsOf(sql.slice(0, HEAD)).some(fills),
  );
  return found.flatMap(({ sql }) => wordsOf(sql));
}

/** What a script's failed statements left undone, and so must not be blamed on its design. */
export interface Undone {
  /** The tables that they would have made, filled or changed. */
  tables: FilledTable[];
  /** The tables to which they would only have added constraints, and the rules that those bear on. */
  constraints: { table: FilledTable; rules: BlockingRule[] }[];
  /** Whether they would have made or filled one that is not there. */
  lacksTable: boolean;
}

/** For a statement that only adds an index or a constraint, the rules that it would have met. */
function constraintsIn(words: string[]): BlockingRule[] | undefined {
  const has = (...some: string[]): boolean => some.some((it) => words.includes(it));
  const added = words.flatMap((it, at) => (it === "add" ? words.slice(at + 1, at + 2) : []));
  const isIndex = words[0] === "create" && words.slice(1, 3).includes("index");
  const isConstraint = added.length > 0 && added.every((it) => CONSTRAINT_WORDS.includes(it));
  if (!isIndex && (words[0] !== "alter" || !isConstraint || has("drop", "rename")))
    return undefined;
  return [
    ...(has("primary", "unique") ? (["missing-primary-key", "unenforced-key"] as const) : []),
    ...(has("foreign", "references") ? (["missing-foreign-key"] as const) : []),
  ];
}

const CONSTRAINT_WORDS = ["constraint", "primary", "unique", "foreign", "check"];
const UNDEFINED_TABLE = "42P01";
const DUPLICATE_OBJECT = ["42P07", "42710"];

export function leftUndone(
  failures: SqlFailure[],
  tables: FilledTable[],
  others: string[],
): Undone {
  const statements = failures
    // Dropping what is not there, or making what is, leaves nothing undone.
    .filter(({ code, statement }) => !(code === UNDEFINED_TABLE && /^drop\b/i.test(statement.sql)))
    .filter(({ code }) => !DUPLICATE_OBJECT.includes(code))
    .map(({ statement: { sql } }) => ({
      targets: targetsOf(sql),
      rules: constraintsIn(wordsOf(sql)),
    }));
  const targets = statements.flatMap((it) =>
    it.rules && it.targets.length === 1 ? [] : it.targets,
  );
  const constraints = statements.flatMap(({ targets: [target], rules }) =>
    tables.flatMap((table) =>
      rules && target && isCalled(table, target.name) ? [{ table, rules }] : [],
    ),
  );
  const isRolledBack = failures.some(({ statement }) => /^(commit|end)\b/i.test(statement.sql));
  // A quote that is left open swallows the statements after it.
  const isCutShort = failures.some(({ message }) => message.startsWith("unterminated"));
  if (isRolledBack || isCutShort) return { tables, constraints, lacksTable: true };
  const isThere = ({ name }: Target): boolean =>
    others.includes(name) || tables.some((table) => isCalled(table, name));
  return {
    tables: tables.filter((table) => targets.some(({ name }) => isCalled(table, name))),
    constraints,
    lacksTable: targets.some((it) => it.action !== "change" && !isThere(it)),
  };
}
