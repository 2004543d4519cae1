import { quoteLiteral } from "../database/quote.ts";
import { translate } from "./expressions.ts";
import { type Column, type Conversion, lose } from "./model.ts";
import type { Token } from "./tokens.ts";

const LARGEST_BIGINT = 2n ** 63n - 1n;
const NO_DATE = /^(0000-|\d{4}-00|\d{4}-\d\d-00)/;

/** Writes a value for its column, and widens the column if it would not hold what MySQL's did. */
export function valueFor(column: Column | undefined, tokens: Token[], known: Conversion): string {
  const [token] = tokens;
  if (!column || !token || tokens.length > 1 || token.inner) {
    // Such as -1, which no boolean holds.
    if (column?.type === "boolean" && token?.text === "-") column.type = "smallint";
    return translate(tokens, known);
  }
  const { kind, text } = token;
  const { type, name, choices } = column;
  if (column.isIdentity && kind === "word" && text === "null") return "default";
  if (kind === "word" && !/^(true|false)$/.test(text)) return translate(tokens, known);

  if (type === "bytea") {
    if (kind === "hex") return `'\\x${text}'`;
    if (/[^\0-\x7f]/.test(text))
      lose(known, "Binary values that were not dumped with --hex-blob may be damaged", name);
    return quoteLiteral(text.replaceAll("\\", "\\\\").replaceAll("\0", "\\000"));
  }
  if (/^(boolean|smallint|integer|bigint)$/.test(type)) {
    const number = numberIn(token);
    if (type === "boolean" && !/^[01]$/.test(number)) column.type = "smallint";
    if (/^\d{19,}$/.test(number) && BigInt(number) > LARGEST_BIGINT) column.type = "numeric(20)";
    // Quoted, 0 and 1 suit a boolean, and the number that it may yet become.
    return type === "boolean" || !/^\d[\d.]*$/.test(number) ? quoteLiteral(number) : number;
  }
  if (/^(date|timestamp)/.test(type) && NO_DATE.test(text)) {
    lose(known, "Zero dates became NULL", name);
    column.notNull = false;
    return "null";
  }
  if (kind === "hex") return `convert_from('\\x${text}', 'UTF8')`;
  if (choices) {
    const choice = choices.find((it) => it.toLowerCase() === text.toLowerCase());
    // MySQL stores an empty string for a value that is not in the list.
    if (choice === undefined && text === "") choices.push("");
    return quoteLiteral(choice ?? (kind === "number" ? choices[Number(text) - 1] : text) ?? text);
  }
  if (text.includes("\0")) lose(known, "NUL characters were removed from text", name);
  return translate(tokens, known);
}

/** A BIT is dumped as its bytes. */
function numberIn({ kind, text }: Token): string {
  if (kind === "word") return text === "true" ? "1" : "0";
  if (kind === "hex") return `${BigInt(`0x0${text}`)}`;
  return text.length === 1 && text < " " ? `${text.charCodeAt(0)}` : text;
}
