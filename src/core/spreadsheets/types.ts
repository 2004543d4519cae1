export type ColumnType =
  "integer" | "bigint" | "numeric" | "date" | "timestamp" | "boolean" | "text";

function isMoment(text: string): boolean {
  return !text.startsWith("0000") && new Date(`${text}Z`).toJSON()?.startsWith(text) === true;
}

/** A day that exists, written as Postgres prints it. */
function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && isMoment(`${text}T00:00:00`);
}

/** Types with the values that fit them, the narrowest first. A leading zero makes a code, and so text. */
type Candidates = [ColumnType, fits: (value: string) => boolean][];

const WHOLE = /^(0|-?[1-9]\d*)$/;
const DECIMAL = /^(?!-0(\.0+)?$)-?(0|[1-9]\d{0,99})(\.\d{1,100})?$/;

/** Each type with the values that Postgres prints exactly as they were written. */
const EXACT_TYPES: Candidates = [
  ["integer", (it) => WHOLE.test(it) && Math.abs(Number(it)) < 2 ** 31],
  ["bigint", (it) => WHOLE.test(it) && it.length <= 18],
  ["numeric", (it) => DECIMAL.test(it)],
  ["date", isDate],
  [
    "timestamp",
    (it) => /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/.test(it) && isMoment(it.replace(" ", "T")),
  ],
  ["boolean", (it) => it === "true" || it === "false"],
];

/** An instructor's exercise takes its id from its setup, so a change here would orphan drafts. */
const BASIC_TYPES: Candidates = [
  ["integer", (it) => /^-?(0|[1-9]\d{0,8})$/.test(it)],
  ["numeric", (it) => /^-?(0|[1-9]\d*)(\.\d+)?$/.test(it)],
  ["date", isDate],
];

function distinctValues(cells: readonly string[]): string[] {
  return [...new Set(cells)].filter(Boolean);
}

function narrowest(candidates: Candidates, values: string[]): ColumnType {
  if (values.length === 0) return "text";
  return candidates.find(([, fits]) => values.every(fits))?.[0] ?? "text";
}

/** The narrowest of the four types that a beginner knows. */
export function basicType(cells: readonly string[]): ColumnType {
  return narrowest(BASIC_TYPES, distinctValues(cells));
}

/** The narrowest type that changes no value, and makes no two values equal. So 007 is text. */
export function safeType(cells: readonly string[]): ColumnType {
  const values = distinctValues(cells);
  const type = narrowest(EXACT_TYPES, values);
  if (type !== "numeric") return type;
  // As numbers, 1.5 and 1.50 would be one value, and `select distinct` would keep only one.
  const shortest = values.map((it) => (it.includes(".") ? it.replace(/\.?0*$/, "") : it));
  return new Set(shortest).size === values.length ? type : "text";
}
