import type { Kind } from "../../core/database/catalog.ts";

/** Brings one way of writing a value to a plain one, or gives nothing if the text is not so written. */
export type Format = (text: string) => string | undefined;

const NUMERIC: Kind[] = ["integer", "decimal", "float", "money"];
const TEMPORAL: Kind[] = ["date", "timestamp", "time"];
const TRUTH = ["t", "true", "y", "yes", "1"];
const FALSEHOOD = ["f", "false", "n", "no", "0"];

export function isNumeric(kind: Kind): boolean {
  return NUMERIC.includes(kind);
}

export function isTemporal(kind: Kind): boolean {
  return TEMPORAL.includes(kind);
}

export function isTextual(kind: Kind): boolean {
  return kind === "text" || kind === "enum";
}

/** 8.50 is 8.5, but 007 is not 7: a leading zero is part of a code. */
export function plainNumber(text: string): string {
  return /^-?(0|[1-9]\d*)\.\d+$/.test(text) ? text.replace(/\.?0*$/, "") : text;
}

export function plainTruth(text: string): string {
  const word = text.toLowerCase();
  if (TRUTH.includes(word)) return "t";
  return FALSEHOOD.includes(word) ? "f" : text;
}

/** Midnight is the date itself, and 09:30:00 is 09:30. */
export function plainTime(text: string): string {
  return text
    .replace(/^(\d{4}-\d\d-\d\d)T/, "$1 ")
    .replace(/(:\d\d(?:\.\d+)?)(\+00|Z)$/, "$1")
    .replace(/(\d\d:\d\d):00$/, "$1")
    .replace(/ 00:00$/, "");
}

function lowerCase(text: string): string {
  return text.toLowerCase();
}

/** The form in which equal values of these two kinds of type are the same text. */
export function plainForm(a: Kind, b: Kind = a): (text: string) => string {
  if (a === "boolean" || b === "boolean") return plainTruth;
  if (isNumeric(a) || isNumeric(b)) return plainNumber;
  if (isTemporal(a) || isTemporal(b)) return plainTime;
  return a === "uuid" || b === "uuid" ? lowerCase : String;
}

/** A number times a power of ten, without the error of binary arithmetic. */
export function shifted(number: string, places: number): string {
  return String(Number(`${number}e${places}`));
}

/** What a sheet has in a cell of dates or amounts when there is no value. */
export function isPlaceholder(text: string): boolean {
  return /^\s*(|-+|n\/?a|none|null|unknown|\?)\s*$/i.test(text);
}

const AMOUNT = /^(\D*?)(\d[\d.,' \u00a0\u202f]*?|\.\d+)(\D*)$/;

/** What is written round a number, less its sign: `$` or `kg`. */
export function unitOf(text: string): string {
  const [, before = "", , after = ""] = AMOUNT.exec(text.trim()) ?? [];
  return (before + after).replace(/[-+−()\s]/g, "");
}

function amount(point: "." | ","): Format {
  const grouping = point === "." ? "[,' \u00a0\u202f]" : "[.' \u00a0\u202f]";
  const shape = new RegExp(`^(0|[1-9]\\d*|[1-9]\\d{0,2}(${grouping}\\d{2,3})+)?(\\${point}\\d+)?$`);
  return (text) => {
    const [, before = "", digits = "", after = ""] = AMOUNT.exec(text.trim()) ?? [];
    // Letters that lead up to digits make a code, such as V1, unless they name a currency.
    const isCode = /\p{L}/u.test(before) && !/^[-+(]?([A-Z]{3} |[A-Z]*\p{Sc})/u.test(before);
    if (!digits || isCode || after.length > 12 || !shape.test(digits)) return undefined;
    const [whole = "", fraction] = digits.split(point);
    const sign = /[-−(]/.test(before) ? "-" : "";
    return plainNumber(`${sign}${whole.replace(/\D/g, "") || 0}${fraction ? `.${fraction}` : ""}`);
  };
}

/** `$1,200.00` and `1.200,00 €`. */
export const AMOUNTS: Format[] = [amount("."), amount(",")];

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const CLOCK = /(\d{1,2})(?::(\d\d)(?::(\d\d))?\s*(?:([ap])\.?m\.?)?|\s*([ap])\.?m\.?)$/i;

function twoDigits(number: string | number): string {
  return String(Number(number)).padStart(2, "0");
}

/** `2:30 PM`. */
export function clockTime(text: string): string | undefined {
  const [found, hour = "", minute = "0", second = "0", ...halves] = CLOCK.exec(text.trim()) ?? [];
  if (found !== text.trim()) return undefined;
  const half = halves.find(Boolean)?.toLowerCase();
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : hour;
  return plainTime([hours, minute, second].map(twoDigits).join(":"));
}

function date(order: string): Format {
  return (text) => {
    const clock = CLOCK.exec(text.trim());
    const day = text.trim().slice(0, clock?.index);
    const words = day.toLowerCase().match(/[a-z]{3,}/g) ?? [];
    const month = words.map((it) => MONTHS.indexOf(it.slice(0, 3)) + 1).find(Boolean);
    const numbers = [...(/^(\d{4})(\d\d)(\d\d)$/.exec(day)?.slice(1) ?? day.match(/\d+/g) ?? [])];
    if (month) numbers.splice(order.indexOf("m"), 0, String(month));
    else if (words.length > 0) return undefined;
    const [y = "", m = "", d = ""] = [..."ymd"].map((it) => numbers[order.indexOf(it)]);
    const isDate = Number(m) <= 12 && Number(d) <= 31 && /^\d\d(\d\d)?$/.test(y);
    if (numbers.length !== 3 || !isDate) return undefined;
    // Postgres takes a short year for the one nearest to 2020.
    const year = y.length === 4 ? y : `${Number(y) < 70 ? 20 : 19}${y}`;
    const time = clock ? ` ${clockTime(clock[0])}` : "";
    return plainTime(`${year}-${twoDigits(m)}-${twoDigits(d)}${time}`);
  };
}

/** `1/8/2026` either way round, `8 Jan 2026` and `20260108`, with or without a time. */
export const DATES: Format[] = [date("mdy"), date("dmy"), date("ymd")];
