import type { Cell } from "../../core/database/connection.ts";
import { type Attribute, NULL } from "../facts.ts";
import { type Field, sampleOf } from "./fields.ts";
import {
  AMOUNTS,
  DATES,
  type Format,
  clockTime,
  isNumeric,
  isPlaceholder,
  isTemporal,
  isTextual,
  plainForm,
  plainNumber,
  plainTruth,
  shifted,
  unitOf,
} from "./formats.ts";
import { wordsIn } from "./names.ts";

/** How a field's values stand for an attribute's, with nothing lost. */
export interface Conversion {
  kind: "plain" | "cents" | "format" | "parts" | "recoded" | "renumbered";
  /** The code of the attribute's value that stored text stands for. */
  read(text: string): number | undefined;
  /** A value of the attribute, as it would be written to each of the field's columns. */
  write(value: string): Cell[];
  /** The attribute, with one code for values that this does not tell apart: `$5` and `$5.00`. */
  merged?: Attribute;
}

const SAMPLED_VALUES = 200;

/** The conversion under which the field shares the most values with the attribute. */
export function bestConversion(field: Field, attribute: Attribute): Conversion {
  const plain = plainConversion(field, attribute);
  const sample = sampleOf(field.values, SAMPLED_VALUES);
  const shared = ({ read }: Conversion): number => sample.filter((it) => read(it)).length;
  let best = { conversion: plain, shared: shared(plain) };
  if (best.shared > 0 && best.shared === sample.length) return plain;
  const others = [...inCents(field, attribute), ...reformatted(field, attribute)];
  if (sample.length === 0) return forEmptyField(field, attribute, others) ?? plain;
  for (const conversion of others) {
    const count = shared(conversion);
    if (count > best.shared) best = { conversion, shared: count };
  }
  return best.conversion;
}

/** With no values to go by, only its name says that a whole number is in cents. */
function forEmptyField(
  field: Field,
  attribute: Attribute,
  all: Conversion[],
): Conversion | undefined {
  const words = wordsIn(field.columns[0]?.name ?? "");
  const isCents = words.some((word) => /^(cent|pence|penny|minor)/.test(word));
  if (isCents) return all.find(({ kind }) => kind === "cents");
  return isTextual(attribute.kind) ? all.find(({ kind }) => kind === "format") : undefined;
}

export function plainConversion(field: Field, attribute: Attribute): Conversion {
  const form = plainForm(field.kind, attribute.kind);
  const conversion = through("plain", field, attribute, form, form);
  const asDigit = (value: string): string => (plainTruth(value) === "t" ? "1" : "0");
  if (attribute.kind === "boolean" && isNumeric(field.kind)) {
    return { ...conversion, write: (value) => [asDigit(value)] };
  }
  if (attribute.kind === "boolean") return conversion;
  return { ...conversion, write: (it) => [field.kind === "integer" ? plainNumber(it) : it] };
}

function inCents(field: Field, attribute: Attribute): Conversion[] {
  if (field.kind !== "integer") return [];
  const isAmount = attribute.kind === "decimal" || attribute.kind === "money";
  const formats = isAmount ? [plainNumber] : isTextual(attribute.kind) ? amounts(attribute) : [];
  return formats
    .map((format) => scaled(format, 2))
    .filter((cents) => attribute.values.every((it) => !cents(it)?.includes(".")))
    .map((cents) => through("cents", field, attribute, plainNumber, cents));
}

function scaled(format: Format, places: number): Format {
  return (text) => {
    const number = format(text);
    return number && shifted(number, places);
  };
}

/** Text turned into its proper type, or the reverse. */
function reformatted(field: Field, attribute: Attribute): Conversion[] {
  const [text, typed] = isTextual(attribute.kind) ? [attribute, field] : [field, attribute];
  if (!isTextual(text.kind)) return [];
  const plain = plainForm(typed.kind);
  return formatsOf(text, typed).map((format) =>
    text === attribute
      ? through("format", field, attribute, plain, format)
      : through("format", field, attribute, format, plain),
  );
}

type Values = Pick<Field, "kind" | "values">;

function formatsOf(text: Values, { kind }: Values): Format[] {
  if (isTemporal(kind)) return fitting(kind === "time" ? [clockTime] : DATES, text);
  if (!isNumeric(kind)) return [];
  const found = amounts(text);
  const isPercent = text.values.some((it) => it.trim().endsWith("%"));
  return isPercent ? found.flatMap((format) => [format, scaled(format, -2)]) : found;
}

/** A number is all that there is to `5 kg` only if no other value is in `lb`. */
function amounts(text: Values): Format[] {
  const formats = fitting(AMOUNTS, text);
  const units = new Set(formats.length > 0 ? text.values.map(unitOf).filter(Boolean) : []);
  return units.size > 1 ? [] : formats;
}

/** The formats in which most of the values are written. */
function fitting(formats: Format[], { values }: Values): Format[] {
  const sample = sampleOf(values, 20).filter((it) => !isPlaceholder(it));
  return formats.filter((format) => 2 * sample.filter(format).length > sample.length);
}

/** Each attribute's codes by their text in a format. They are shared by all of the fields. */
const indexes = new WeakMap<Attribute, Map<Format, Map<string | undefined, number>>>();

function indexOf(attribute: Attribute, format: Format): Map<string | undefined, number> {
  const byFormat = indexes.get(attribute) ?? new Map<Format, Map<string | undefined, number>>();
  indexes.set(attribute, byFormat);
  const known = byFormat.get(format);
  if (known) return known;
  const index = new Map(attribute.values.map((value, at) => [format(value), at + 1]));
  index.delete(undefined);
  byFormat.set(format, index);
  return index;
}

/** Compares the two sides after bringing each to the same plain text. */
export function through(
  kind: Conversion["kind"],
  field: Field,
  attribute: Attribute,
  storedFormat: Format,
  factFormat: Format,
): Conversion {
  const index = indexOf(attribute, factFormat);
  const isBlank = (value: string): boolean =>
    isTextual(attribute.kind) && !isTextual(field.kind) && isPlaceholder(value);
  const codeOf = (value: string, at: number): number =>
    isBlank(value) ? NULL : (index.get(factFormat(value)) ?? at + 1);
  const merges = index.size < attribute.values.length || attribute.values.some(isBlank);
  return {
    kind,
    read: (text) => index.get(storedFormat(text)),
    write(value) {
      const plain = factFormat(value);
      const spelling = plain && field.values.find((it) => storedFormat(it) === plain);
      return [spelling ?? plain ?? value];
    },
    merged: merges ? recode(attribute, attribute.values.map(codeOf)) : undefined,
  };
}

function recode(attribute: Attribute, codes: number[]): Attribute {
  return { ...attribute, codes: attribute.codes.map((code) => codes[code - 1] ?? code) };
}

/** A conversion that lists its pairs: for each stored text, the attribute's value. */
export function listed(
  kind: Conversion["kind"],
  pairs: Map<string, string>,
  attribute: Attribute,
): Conversion {
  const index = indexOf(attribute, String);
  return {
    kind,
    read: (text) => index.get(pairs.get(text)),
    write(value) {
      for (const [stored, meant] of pairs) if (meant === value) return [stored];
      return [value];
    },
  };
}
