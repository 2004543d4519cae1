export type ColumnType =
  "integer" | "bigint" | "numeric" | "date" | "timestamp" | "boolean" | "text";

function isMoment(text: string): boolean {
  return !text.startsWith("0000") && new Date(`${text}Z`).toJSON()?.startsWith(text) === true;
}

/** A day that exists, written as Postgres prints it. */
export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && isMoment(`${text}T00:00:00`);
}

const WHOLE = /^(0|-?[1-9]\d*)$/;
const DECIMAL = /^(?!-0(\.0+)?$)-?(0|[1-9]\d{0,99})(\.\d{1,100})?$/;

/** Each type with the values that Postgres prints exactly as they were written. */
const TYPES: [ColumnType, (value: string) => boolean][] = [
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

/** The narrowest type that changes no value, and makes no two values equal. So 007 is text. */
export function safeType(cells: readonly string[]): ColumnType {
  const values = [...new Set(cells)].filter(Boolean);
  const [type] = (values.length > 0 && TYPES.find(([, fits]) => values.every(fits))) || [
    "text" as const,
  ];
  if (type !== "numeric") return type;
  // As numbers, 1.5 and 1.50 would be one value, and `select distinct` would keep only one.
  const shortest = values.map((it) => (it.includes(".") ? it.replace(/\.?0*$/, "") : it));
  return new Set(shortest).size === values.length ? type : "text";
}
