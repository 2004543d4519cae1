import type { Column } from "./model.ts";
import { type Reader, atCommas } from "./reader.ts";

/** Each type, and the one that holds its UNSIGNED form if that differs. `()` keeps the size. */
const TYPES: [names: RegExp, type: string, unsigned?: string][] = [
  [/^(tinyint|year)$/, "smallint"],
  [/^smallint$/, "smallint", "integer"],
  [/^mediumint$/, "integer"],
  [/^int(eger)?$/, "integer", "bigint"],
  [/^(bigint|serial|bit)$/, "bigint"],
  [/^bool(ean)?$/, "boolean"],
  [/^(decimal|dec|numeric|fixed)$/, "numeric()"],
  [/^float$/, "real"],
  [/^(double|real)$/, "double precision"],
  // MySQL does not pad a CHAR when it reads one.
  [/^n?(var)?char(acter)?$/, "varchar()"],
  [/^((tiny|medium|long)?text|enum|set)$/, "text"],
  [/^((tiny|medium|long)?blob|(var)?binary)$/, "bytea"],
  [/^(geometry|geom(etry)?collection|(multi)?(point|linestring|polygon))$/, "bytea"],
  [/^(datetime|timestamp)$/, "timestamp()"],
  [/^time$/, "time()"],
  [/^json$/, "jsonb"],
];

/** Takes a column's type. */
export function readType(reader: Reader): Pick<Column, "type" | "choices"> {
  reader.take("national");
  const name = reader.next()?.text ?? "";
  reader.take("precision", "varying");
  const sizes = atCommas(reader.group()).map(([size]) => size?.text ?? "");
  const isUnsigned = reader.take("unsigned", "zerofill") !== undefined;
  const [size = name === "bit" ? "1" : ""] = sizes;
  if ((name === "tinyint" || name === "bit") && size === "1") return { type: "boolean" };
  const [, signed = name, unsigned = signed] = TYPES.find(([names]) => names.test(name)) ?? [];
  const type = (isUnsigned ? unsigned : signed).replace("()", size && `(${sizes.join(", ")})`);
  return { type, choices: name === "enum" ? sizes : undefined };
}
