import type { Token } from "./tokens.ts";

/** Takes tokens from the front of a list. */
export class Reader {
  readonly #tokens: Token[];
  #at = 0;

  constructor(tokens: Token[] = []) {
    this.#tokens = tokens;
  }

  get isDone(): boolean {
    return this.#at >= this.#tokens.length;
  }

  peek(offset = 0): Token | undefined {
    return this.#tokens[this.#at + offset];
  }

  next(): Token | undefined {
    return this.#tokens[this.#at++];
  }

  /** Takes the first of these phrases that comes next, and returns it. */
  take(...phrases: string[]): string | undefined {
    const found = phrases.find((phrase) =>
      phrase.split(" ").every((word, offset) => is(this.peek(offset), word)),
    );
    if (found) this.#at += found.split(" ").length;
    return found;
  }

  /** Takes the next token if it is a pair of parentheses, and returns what is between them. */
  group(): Token[] | undefined {
    return this.peek()?.inner && this.next()?.inner;
  }

  /** Takes a name, less the name of its database. MySQL mostly ignores case, so it is lowered. */
  name(): string {
    let name = this.next();
    while (this.take(".")) name = this.next();
    return name?.text.toLowerCase() ?? "";
  }

  /** Takes tokens up to the first of these words, or all that are left. */
  until(...words: string[]): Token[] {
    const start = this.#at;
    while (!this.isDone && !words.some((word) => is(this.peek(), word))) this.#at += 1;
    return this.#tokens.slice(start, this.#at);
  }
}

/** Whether a token is this keyword or symbol, and not a name or a string that looks like it. */
export function is(token: Token | undefined, text: string): boolean {
  return token?.text === text && (token.kind === "word" || token.kind === "symbol");
}

/** The parts of a list. */
export function atCommas(tokens: Token[] = []): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (is(token, ",")) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}
