import { type Token, tokenize } from "../../database/lexer.ts";
import { RESERVED } from "../../database/vocabulary.ts";
import type { Dictionary } from "../dictionary.ts";
import type { Advice, Edit, Finding, Situation } from "../finding.ts";
import type { Span } from "../span.ts";
import { excerpt } from "../wording.ts";

/** A change that may undo a slip. Its advice is given only if Postgres bears it out. */
export interface Repair extends Finding {
  edits: Edit[];
  /** Among repairs that work equally well, the cheapest is the likeliest. */
  cost: number;
  /** It counts only if the statement then runs, and not if it merely fails in another way. */
  isGuess?: boolean;
  /** The edits only show where the gap is. The learner must choose what goes in it. */
  isPlaceholder?: boolean;
  /** What to say if another repair of the same cost works as well. */
  unsure?: Partial<Advice>;
}

/** Each kind of slip has a range of costs to itself, so that only repairs of one kind can tie. */
export const COST = {
  quote: 100,
  bracket: 200,
  spelling: 300,
  semicolon: 400,
  comma: 500,
  column: 600,
  keyword: 700,
  bareValue: 800,
  shape: 900,
  farSpelling: 1000,
  note: 1100,
} as const;

/** The statement that failed, as tokens. */
export interface Scene extends Situation, Dictionary {
  tokens: Token[];
  /** The token at which Postgres stopped: past the last at the end of input, or with no position. */
  stopped: number;
  /** Postgres could not read the statement at all. */
  isSyntax: boolean;
}

export type Repairer = (scene: Scene) => Repair[];

/** The tokens of a span without its comments. A function's body is SQL too, so it is opened. */
export function tokensIn({ text, start }: Pick<Span, "text" | "start">): Token[] {
  let before = "";
  return tokenize(text).flatMap((local) => {
    if (local.kind === "comment") return [];
    const token = { ...local, start: local.start + start, end: local.end + start };
    const tag = /^(?:as|do|plpgsql)$/i.test(before) && /^\$\w*\$/.exec(token.text)?.[0];
    before = token.text;
    if (!tag || !token.text.endsWith(tag) || token.text === tag) return [token];
    const mark = (at: number): Token => ({
      kind: "symbol",
      text: tag,
      start: at,
      end: at + tag.length,
    });
    const body = {
      text: token.text.slice(tag.length, -tag.length),
      start: token.start + tag.length,
    };
    return [mark(token.start), ...tokensIn(body), mark(token.end - tag.length)];
  });
}

/** The indexes of the tokens at and before the error, the nearest first. */
export function backFrom({ tokens, stopped }: Scene, count: number): number[] {
  const last = Math.min(stopped, tokens.length - 1);
  return Array.from({ length: Math.min(count, last + 1) }, (_, back) => last - back);
}

/** Takes a mark out without letting the words on its two sides run together. */
export function removal({ script }: Scene, { start, end }: Pick<Token, "start" | "end">): Edit {
  const joins = /^[\w'";][\w'"]$/.test(script.text.charAt(start - 1) + script.text.charAt(end));
  return { start, end, text: joins ? " " : "" };
}

export function isName(token: Token | undefined): boolean {
  if (token?.kind === "word") return !RESERVED.has(token.text.toLowerCase());
  return token?.kind === "quoted-name";
}

/** A token in a sentence. A mark means little alone, so it is shown with what leads up to it. */
export function shown({ script, tokens }: Scene, index: number): string {
  const last = tokens[index];
  let first = tokens.findLastIndex(({ kind }, at) => at <= index && kind !== "symbol");
  // Words that touch, as in `numeric(8,2)` or `p.name`, are read as one.
  while (first > 0 && index - first < 8 && tokens[first - 1]?.end === tokens[first]?.start)
    first -= 1;
  if (tokens[first]?.text === "(" && first < index && last?.text !== ")") first += 1;
  return excerpt(script.text.slice((tokens[first] ?? last)?.start, last?.end));
}
