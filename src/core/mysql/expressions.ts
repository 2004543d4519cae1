import { quoteLiteral } from "../database/quote.ts";
import { type Column, type Conversion, sqlName } from "./model.ts";
import { Reader, atCommas, is } from "./reader.ts";
import type { Token } from "./tokens.ts";

const RENAMED: Record<string, string> = {
  ifnull: "coalesce",
  lcase: "lower",
  rand: "random",
  ucase: "upper",
  uuid: "gen_random_uuid",
};

const CLOCKS: Record<string, string> = {
  curdate: "current_date",
  current_date: "current_date",
  current_timestamp: "current_timestamp",
  curtime: "localtime",
  now: "current_timestamp",
  sysdate: "current_timestamp",
  utc_timestamp: "current_timestamp",
};

const DATE_PART = /^(year|quarter|month|day|hour|minute|second)$/;
const CAST_TYPES: Record<string, string> = { signed: "bigint", unsigned: "bigint", char: "text" };

/** Free to be a name in MySQL, and reserved in Postgres. */
const RESERVED_HERE_ONLY = /^(user|analyse|freeze|placing|variadic|verbose|authorization)$/;

/** Writes an expression, a query or a whole statement for Postgres. What it does not know, it keeps. */
export function translate(tokens: Token[] | undefined, known: Conversion): string {
  const reader = new Reader(tokens);
  let sql = "";
  while (!reader.isDone) {
    const isSpaced = reader.peek()?.spaced;
    const text = piece(reader, known);
    const wouldJoin = /[\w'"]$/.test(sql.slice(-1)) && /^[\w'"]/.test(text);
    sql += sql && text && (isSpaced || wouldJoin) ? ` ${text}` : text;
  }
  return sql;
}

function piece(reader: Reader, known: Conversion): string {
  if (reader.take("collate", "charset", "character set")) return (reader.next(), "");
  if (reader.take("<=>")) return " is not distinct from ";
  if (reader.take("regexp", "rlike")) return "~*";
  if (reader.take("interval")) return interval(reader, known);
  const token = reader.next() as Token;
  const { kind, text } = token;
  if (kind === "group") return `(${translate(token.inner, known)})`;
  if (kind === "string") return quoteLiteral(text.replaceAll("\0", ""));
  if (kind === "hex") return `'\\x${text}'`;
  if (kind === "number" || kind === "symbol") return text;

  const name = text.toLowerCase();
  if (known.databases.has(name) && !known.tables.has(name) && reader.take(".")) return "";
  if (kind === "word" && reader.peek()?.spaced === false) {
    const called = reader.group();
    if (called) return call(name, called, known);
  }
  const written = kind === "name" || RESERVED_HERE_ONLY.test(name) ? sqlName(name) : name;
  // Postgres compares a boolean with '1', but not with 1.
  const isCompared =
    is(reader.peek(), "=") && /^([01]|true|false)$/.test(reader.peek(1)?.text ?? "");
  if (isCompared && columnsNamed(name, known).some(({ type }) => type === "boolean")) {
    reader.next();
    return `${written} = '${/1|true/.test(reader.next()?.text ?? "") ? 1 : 0}'`;
  }
  return written;
}

function columnsNamed(name: string, { tables }: Conversion): Column[] {
  return [...tables.values()].flatMap(({ columns }) => columns.filter((it) => it.name === name));
}

function interval(reader: Reader, known: Conversion): string {
  const amount: Token[] = [];
  const isUnit = (): boolean =>
    /^(year|month|week|day|hour|minute|second)$/.test(reader.peek()?.text ?? "");
  while (!reader.isDone && !isUnit()) amount.push(reader.next() as Token);
  return `(${translate(amount, known)}) * interval '1 ${reader.next()?.text}'`;
}

function call(name: string, inner: Token[], known: Conversion): string {
  const parts = atCommas(inner).map((part) => translate(part, known));
  const [a, b, c] = parts;
  if (Object.hasOwn(CLOCKS, name)) return CLOCKS[name] as string;
  if (DATE_PART.test(name)) return `extract(${name} from ${a})`;
  if (name === "if") return `case when ${a} then ${b} else ${c} end`;
  if (name === "date_add") return `(${a} + ${b})`;
  if (name === "date_sub") return `(${a} - ${b})`;
  if (name === "datediff") return `((${a})::date - (${b})::date)`;
  if (name === "json_valid") return `(${a} is json)`;
  const reader = new Reader(inner);
  if (name === "cast") {
    const value = translate(reader.until("as"), known);
    const type = translate(reader.until().slice(1), known);
    return `cast(${value} as ${CAST_TYPES[type.split(/\W/)[0] ?? ""] ?? type.replace("datetime", "timestamp")})`;
  }
  if (name === "convert" && b === undefined) return translate(reader.until("using"), known);
  if (name === "group_concat") {
    const distinct = reader.take("distinct") ? "distinct " : "";
    const value = translate(reader.until("order", "separator"), known);
    const order = translate(reader.until("separator"), known);
    const separator = translate(reader.until().slice(1), known) || "','";
    // With DISTINCT, Postgres sorts by the value itself, and allows no other order.
    return `string_agg(${distinct}(${value})::text, ${separator}${order && !distinct ? ` ${order}` : ""})`;
  }
  return `${Object.hasOwn(RENAMED, name) ? RENAMED[name] : name}(${parts.join(", ")})`;
}
