/** A piece of a MySQL statement. A pair of parentheses and all between them is one token. */
export interface Token {
  kind: "word" | "name" | "string" | "hex" | "number" | "symbol" | "group";
  /** A word in lower case, or a name or a string with its quoting undone. */
  text: string;
  /** Whether space comes before it. */
  spaced: boolean;
  /** What a group holds. */
  inner?: Token[];
}

export interface MysqlStatement {
  tokens: Token[];
  /** Where it ends in its script. */
  end: number;
}

/** The marks of a comment that MySQL runs are passed over, and what they enclose is read. */
const GAP = /(?:\s+|#.*|--(?:[ \t-].*|$)|\/\*M?!\d*|\*\/|\/\*[^]*?(?:\*\/|(?![^])))*/my;
const DELIMITER = /delimiter[ \t]+(\S+)/iy;
const CHARACTER_SET = /(?:n|_[a-z\d]+\s*)(?='|0x|x')/iy;

const PATTERNS: [RegExp, (match: RegExpExecArray) => Pick<Token, "kind" | "text">][] = [
  [/0x([\da-f]+)\b|x'([\da-f]*)'/iy, ([, a, b]) => ({ kind: "hex", text: a ?? b ?? "" })],
  [/b'([01]*)'/iy, ([, bits]) => ({ kind: "number", text: `${BigInt(`0b0${bits}`)}` })],
  [/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![a-z_])/iy, ([text]) => ({ kind: "number", text })],
  [/[\w\x80-\uffff]+/y, ([text]) => ({ kind: "word", text: text.toLowerCase() })],
  [/<=>|[^]/y, ([text]) => ({ kind: "symbol", text })],
];

const ESCAPES: Record<string, string> = {
  ...{ 0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a" },
  ...{ "%": "\\%", _: "\\_" },
};

/** Reads a script as MySQL's client does, a statement at a time. */
export function* mysqlStatements(script: string): Generator<MysqlStatement> {
  let delimiter = ";";
  let open: Token[][] = [[]];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(script);
    at += match?.[0].length ?? 0;
    return match;
  };

  function read(): Pick<Token, "kind" | "text"> {
    take(CHARACTER_SET);
    const quote = script.charAt(at);
    if ("'\"`".includes(quote)) {
      const start = at + 1;
      at = endOfQuote(script, at) + 1;
      const text = unquote(script.slice(start, at - 1), quote);
      return { kind: quote === "`" ? "name" : "string", text };
    }
    for (const [pattern, make] of PATTERNS) {
      const match = take(pattern);
      if (match) return make(match);
    }
    throw new Error("The last pattern matches any character.");
  }

  for (;;) {
    const spaced = take(GAP)?.[0] !== "";
    const [tokens = []] = open;
    if (at >= script.length || script.startsWith(delimiter, at)) {
      at += delimiter.length;
      if (tokens.length > 0) yield { tokens, end: at };
      if (at >= script.length) return;
      open = [[]];
      continue;
    }
    const changed = tokens.length === 0 && take(DELIMITER)?.[1];
    if (changed) delimiter = changed;
    else if (script[at] === ")" && open.length > 1) {
      open.pop();
      at += 1;
    } else if (script[at] === "(") {
      const inner: Token[] = [];
      open.at(-1)?.push({ kind: "group", text: "(", spaced, inner });
      open.push(inner);
      at += 1;
    } else {
      const { kind, text } = read();
      open.at(-1)?.push({ kind, text, spaced });
    }
  }
}

function endOfQuote(script: string, start: number): number {
  const quote = script[start];
  for (let at = start + 1; at < script.length; at += 1) {
    if (script[at] === "\\" && quote !== "`") at += 1;
    else if (script[at] === quote && script[++at] !== quote) return at - 1;
  }
  return script.length;
}

function unquote(text: string, quote: string): string {
  if (quote === "`") return text.replaceAll("``", "`");
  const escape = quote === "'" ? /\\([^])|''/g : /\\([^])|""/g;
  return text.replace(escape, (_, letter: string = quote) => ESCAPES[letter] ?? letter);
}
