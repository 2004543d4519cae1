import type { ComponentChild, JSX } from "preact";
import { type Token, tokenize } from "../../core/database/lexer.ts";
import { ALL_KEYWORDS, TYPES } from "../../core/database/vocabulary.ts";

const COLOURED = new Set([...ALL_KEYWORDS, ...TYPES]);

function classOf({ kind, text }: Token): string | undefined {
  if (kind === "word") return COLOURED.has(text.toLowerCase()) ? "sql-keyword" : undefined;
  return kind === "symbol" || kind === "quoted-name" ? undefined : `sql-${kind}`;
}

/** A block of highlighted SQL. Long lines wrap, so it never needs to scroll. */
export function SqlCode({ sql }: { sql: string }): JSX.Element {
  const parts: ComponentChild[] = [];
  let drawn = 0;
  for (const token of tokenize(sql)) {
    const name = classOf(token);
    if (!name) continue;
    parts.push(sql.slice(drawn, token.start), <span class={name}>{token.text}</span>);
    drawn = token.end;
  }
  return (
    <pre class="sql-code">
      <code>
        {parts}
        {sql.slice(drawn).trimEnd()}
      </code>
    </pre>
  );
}
