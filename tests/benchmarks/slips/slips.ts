import { type Token, tokenize } from "../../../src/core/database/lexer.ts";
import { splitStatements } from "../../../src/core/database/statements.ts";

/** A script with one slip in it. */
export interface Slip {
  sql: string;
  /** Where the slip is. */
  at: number;
  /** A name that the hint must give. */
  name?: string;
}

export interface Solution {
  sql: string;
  /** Without comments, and with those of function bodies. */
  tokens: Token[];
  keywords: ReadonlySet<string>;
}

export interface Kind {
  name: string;
  /** Every way to make this slip in a solution. */
  make(solution: Solution): Slip[];
  /** What a hint says when it names this slip. */
  says: RegExp;
  /** How many lines from the slip the hint may point. */
  reach: number;
}

export function tokensOf(sql: string): Token[] {
  return tokenize(sql).flatMap((token) => {
    if (token.kind === "comment") return [];
    if (!token.text.startsWith("$$")) return [token];
    const offset = token.start + 2;
    return tokensOf(token.text.slice(2, -2)).map((inner) => ({
      ...inner,
      start: inner.start + offset,
      end: inner.end + offset,
    }));
  });
}

function splice(sql: string, start: number, end: number, text = "", name?: string): Slip {
  return { sql: sql.slice(0, start) + text + sql.slice(end), at: start, name };
}

type Range = Pick<Token, "start" | "end">;

function swap(sql: string, a: Range, b: Range): Slip {
  const text = sql.slice(b.start, b.end) + sql.slice(a.end, b.start) + sql.slice(a.start, a.end);
  return splice(sql, a.start, b.end, text);
}

const lose =
  (marks: string): Kind["make"] =>
  ({ sql, tokens }) =>
    tokens.filter(({ text }) => marks.includes(text)).map((it) => splice(sql, it.start, it.end));

/** After any token that a space or a closing parenthesis follows, and beside any of its like. */
const add =
  (marks: string): Kind["make"] =>
  ({ sql, tokens }) =>
    [...marks].flatMap((mark) =>
      tokens
        .filter(({ text, end }) => text.endsWith(mark) || /[\s)]/.test(sql.charAt(end)))
        .map(({ end }) => splice(sql, end, end, mark)),
    );

/** A letter is lost, doubled, or changes places with the next. */
const misspell =
  (keyword: boolean): Kind["make"] =>
  ({ sql, tokens, keywords }) =>
    tokens
      .filter(({ kind, text }) => kind === "word" && text.length > 3)
      .filter(({ text }) => keywords.has(text.toLowerCase()) === keyword)
      .flatMap(({ text, start, end }) =>
        [...text]
          .flatMap((letter, at) => [
            text.slice(0, at) + text.slice(at + 1),
            text.slice(0, at) + letter + text.slice(at),
            text.slice(0, at) + text.charAt(at + 1) + letter + text.slice(at + 2),
          ])
          .filter((wrong) => wrong !== text)
          .map((wrong) => splice(sql, start, end, wrong, text)),
      );

/** The items of the list that begins at a token, up to its `)` or `from`. */
function itemsFrom(tokens: Token[], first: number): Token[][] {
  const items: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(first)) {
    if (depth === 0 && /^(?:[);]|from|union)$/.test(token.text)) break;
    if ("([".includes(token.text)) depth += 1;
    if (")]".includes(token.text)) depth -= 1;
    if (depth === 0 && token.text === ",") items.push([]);
    else items.at(-1)!.push(token);
  }
  return items;
}

/** The lists of `select`, `insert into t (…)`, `values (…)` and `create table t (…)`. */
function columnLists({ tokens }: Solution): Token[][][] {
  const before = (index: number): string =>
    tokens
      .slice(Math.max(0, index - 3), index)
      .map(({ text }) => text)
      .join(" ");
  const opens = /(?:select|select distinct|(?:into|table) \w+ \(|values \(|\) , \()$/;
  return tokens
    .map((token, index) =>
      opens.test(before(index)) && token.text !== "distinct" ? itemsFrom(tokens, index) : [],
    )
    .map((items) =>
      items.filter(
        ([first]) =>
          first && !/^(?:primary|foreign|unique|check|constraint|exclude)$/.test(first.text),
      ),
    )
    .filter((items) => items.length > 1);
}

const rangeOf = (item: Token[]): Range => ({ start: item[0]!.start, end: item.at(-1)!.end });

const leaveOutColumn: Kind["make"] = (solution) =>
  columnLists(solution).flatMap((items) =>
    items.map(rangeOf).map((item, index, all) => {
      const previous = all[index - 1];
      return previous
        ? splice(solution.sql, previous.end, item.end)
        : splice(solution.sql, item.start, all[1]!.start);
    }),
  );

const swapColumns: Kind["make"] = (solution) =>
  columnLists(solution).flatMap((items) =>
    items.slice(1).map((item, index) => swap(solution.sql, rangeOf(items[index]!), rangeOf(item))),
  );

const JOIN =
  /\s+(?:(?:left|inner|cross) )?join \w+(?: (?:as )?(?!on\b|using\b)\w+)?(\s+(?:using \([^)]*\)|on (?:(?!\s(?:left|join|where|group|order)\b)[^;()\n])+(?=[;\s)])))/dg;

/** The whole join, or only its condition. */
const forgetJoin: Kind["make"] = ({ sql, tokens }) =>
  [...sql.matchAll(JOIN)]
    .filter((join) => tokens.some(({ end }) => end === join.indices![0]![1]))
    .flatMap((join) => join.indices!.map((range) => splice(sql, ...range!)));

const swapTables: Kind["make"] = ({ sql }) =>
  ["create table", "insert into"].flatMap((command) => {
    const like = splitStatements(sql).filter((it) => it.sql.startsWith(command));
    return like.flatMap((first, index) => like.slice(index + 1).map((it) => swap(sql, first, it)));
  });

const loseQuote: Kind["make"] = ({ sql, tokens }) =>
  tokens
    .filter(({ text }) => /^['"]/.test(text))
    .flatMap(({ start, end }) => [splice(sql, start, start + 1), splice(sql, end - 1, end)]);

const missing = (mark: string): RegExp => new RegExp(`${mark} is (?:probably )?missing`);
const extra = (mark: string): RegExp => new RegExp(`(?:Remove|Move) (?:the|this|one) ${mark}`);
const BRACKET = /(?:parenthesis|bracket|`[()[\]]`).*(?:never closed|missing|no opening|too many)/;
const ANYWHERE = Infinity;

export const KINDS: Kind[] = [
  { name: "comma lost", make: lose(","), says: missing("comma"), reach: 1 },
  { name: "comma added", make: add(","), says: extra("comma"), reach: 1 },
  { name: "semicolon lost", make: lose(";"), says: missing("semicolon"), reach: 4 },
  { name: "semicolon added", make: add(";"), says: extra("semicolon"), reach: 1 },
  // A lost bracket shows only at its partner, which may be the length of a table away.
  { name: "bracket lost", make: lose("()[]"), says: BRACKET, reach: 12 },
  { name: "bracket added", make: add("()"), says: BRACKET, reach: 12 },
  { name: "quote lost", make: loseQuote, says: /quote/, reach: 0 },
  { name: "quote added", make: add("'"), says: /quote/, reach: 0 },
  { name: "name misspelled", make: misspell(false), says: /spel|Did you mean/, reach: ANYWHERE },
  { name: "keyword misspelled", make: misspell(true), says: /spel|Did you mean/, reach: ANYWHERE },
  {
    name: "column left out",
    make: leaveOutColumn,
    says: /(?:more|fewer) values|number of (?:values|columns)|leaves out|no (?:such )?column|does not (?:define|select)/,
    reach: ANYWHERE,
  },
  {
    name: "columns swapped",
    make: swapColumns,
    says: /(?:same|wrong|different) order/,
    reach: ANYWHERE,
  },
  { name: "join forgotten", make: forgetJoin, says: /\bjoin\b/i, reach: ANYWHERE },
  { name: "tables in the wrong order", make: swapTables, says: /further down/, reach: ANYWHERE },
];
