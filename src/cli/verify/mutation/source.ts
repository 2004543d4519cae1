import { type Token, tokenize } from "../../../core/database/lexer.ts";

/** A token, with its text in lower case and the number of brackets that are open around it. */
export interface Word extends Token {
  depth: number;
  /** It is inside a function's dollar-quoted body. */
  inBody: boolean;
}

/** Puts `text` in place of the words from `from` up to `to`. If there are none, it goes before `from`. */
export interface Edit {
  from: number;
  to: number;
  text: string;
  /** Words among those that stay, after `text`. */
  keeps?: [from: number, to: number];
}

/** Stands for each of a body's two dollar quotes. */
export const QUOTE = "$$";

const OPERATOR = /^(<=|>=|<>|!=|:=|::|@>|<@|&&|\|\||->|->>|@@)$/;

/** The words of a script and of its functions, without comments. */
export function wordsIn(sql: string): Word[] {
  const words: Word[] = [];
  let depth = 0;

  function read(text: string, offset: number, inBody: boolean): void {
    for (const token of tokenize(text)) {
      const [start, end] = [token.start + offset, token.end + offset];
      const word = { ...token, text: token.text.toLowerCase(), start, end, depth, inBody };
      const [, tag = "", body] = /^(\$\w*\$)(.*)\1$/s.exec(token.text) ?? [];
      const last = words.at(-1);
      if (token.kind === "comment") continue;
      if (body !== undefined && !inBody) {
        words.push({ ...word, text: QUOTE, end: start + tag.length });
        read(body, start + tag.length, true);
        words.push({ ...word, text: QUOTE, start: end - tag.length });
      } else if (last?.end === start && OPERATOR.test(last.text + word.text)) {
        Object.assign(last, { text: last.text + word.text, end });
      } else {
        if (/^[)\]]$/.test(word.text)) depth -= 1;
        words.push({ ...word, depth });
        if (/^[([]$/.test(word.text)) depth += 1;
      }
    }
  }

  read(sql, 0, false);
  return words;
}

/** Where a phrase of words, such as "left join", starts. */
export function placesOf(words: Word[], phrase: string): number[] {
  const parts = phrase.split(" ");
  return [...words.keys()].filter((at) => parts.every((it, n) => words[at + n]?.text === it));
}

/** Some statement of a script, as its first word and the one after its last. */
export type Span = [from: number, to: number];

/** Where a phrase starts within one statement. */
export function within(words: Word[], [from, to]: Span, phrase: string): number[] {
  return placesOf(words, phrase).filter((at) => at >= from && at < to);
}

/** The first place, from `from` on, that is one of `stops` or that ends the bracket or the statement. */
export function reach(words: Word[], from: number, stops: string[], step: 1 | -1 = 1): number {
  const depth = words[from]?.depth ?? 0;
  // A CASE is a bracket too.
  const [opener, closer] = step === 1 ? ["case", "end"] : ["end", "case"];
  let cases = 0;
  for (let at = from; ; at += step) {
    const word = words[at];
    if (!word || word.depth < depth || word.text === ";" || word.text === QUOTE) return at;
    if (word.depth > depth) continue;
    if (word.text === opener) cases += 1;
    else if (word.text === closer && (cases -= 1) < 0) return at;
    else if (cases === 0 && stops.includes(word.text)) return at;
  }
}

/** The place of the bracket that closes the one at `open`. */
export function closing(words: Word[], open: number): number {
  const found = words.findIndex((it, at) => at > open && it.depth === words[open]?.depth);
  return found < 0 ? words.length - 1 : found;
}

/** The items of a list that runs from `from` up to `to`, each as its start and its end. */
export function itemsOf(words: Word[], from: number, to: number): [number, number][] {
  const items: [number, number][] = [];
  for (let start = from; start < to;) {
    const end = Math.min(to, reach(words, start, [","]));
    items.push([start, end]);
    start = end + 1;
  }
  return items;
}

export function cut(from: number, to: number): Edit {
  return { from, to, text: "" };
}

/** Takes each item out of a list of several, with its comma. */
export function cutEach(items: [number, number][]): Edit[] {
  if (items.length < 2) return [];
  return items.map(([from, to], at) => (at === 0 ? cut(from, to + 1) : cut(from - 1, to)));
}
