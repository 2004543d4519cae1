import type { Kind } from "../../core/database/catalog.ts";
import type { Attribute } from "../facts.ts";

/** How a column's text and an attribute's text are brought to one form, to be compared. */
export interface Lens {
  stored(text: string): string;
  fact(text: string): string;
  /** A value of the attribute as it would be written to the column. */
  write(text: string): string;
  /** How many times larger the stored number is: 100 for money kept in cents. */
  scale?: number;
}

const NUMERIC: Kind[] = ["integer", "decimal", "float", "money"];
const TRUTH = ["t", "true", "y", "yes", "1"];
const FALSEHOOD = ["f", "false", "n", "no", "0"];

export function isNumeric(kind: Kind): boolean {
  return NUMERIC.includes(kind);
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

function plainMoment(text: string): string {
  return text.replace(/^(\d{4}-\d\d-\d\d)T/, "$1 ").replace(/(:\d\d(?:\.\d+)?)(\+00|Z)$/, "$1");
}

/** Midnight is the date itself, and 09:30:00 is 09:30. */
function plainTime(text: string): string {
  return plainMoment(text)
    .replace(/(\d\d:\d\d):00$/, "$1")
    .replace(/ 00:00$/, "");
}

function symmetric(form: (text: string) => string): Lens {
  return { stored: form, fact: form, write: (text) => text };
}

/** Equal values of compatible types look the same through it. */
export function sameValue(column: Kind, attribute: Kind): Lens {
  const kinds = [column, attribute];
  if (kinds.includes("boolean")) {
    const asDigit = (text: string): string => (plainTruth(text) === "t" ? "1" : "0");
    return { ...symmetric(plainTruth), ...(isNumeric(column) && { write: asDigit }) };
  }
  if (kinds.some(isNumeric)) {
    return { ...symmetric(plainNumber), ...(column === "integer" && { write: plainNumber }) };
  }
  if (kinds.some((kind) => ["date", "timestamp", "time"].includes(kind))) {
    return symmetric(plainTime);
  }
  return symmetric((text) => text);
}

/** The ways in which a column may hold an attribute with nothing lost. */
export function exactLenses(column: Kind, attribute: Attribute): Lens[] {
  const lenses = [sameValue(column, attribute.kind)];
  const isAmount =
    ["decimal", "money"].includes(attribute.kind) &&
    attribute.values.every((value) => !/\.\d{3}/.test(plainNumber(value)));
  if (column !== "integer" || !isAmount) return lenses;
  const cents = (text: string): string => String(Math.round(Number(text) * 100));
  return [...lenses, { stored: (text) => text, fact: cents, write: cents, scale: 100 }];
}

/** The usual ways in which values get damaged: padded, recased, rounded or cut. */
export function nearLenses(column: Kind, values: string[], attribute: Attribute): Lens[] {
  const letters = (text: string): string =>
    text
      .normalize("NFD")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, "")
      .replace(/^0+(?=.)/, "");
  const longest = values.reduce((most, value) => Math.max(most, value.length), 0);
  if (!isNumeric(attribute.kind) || !isNumeric(column)) {
    const cut = symmetric((text) => text.slice(0, longest).trim());
    const day = symmetric((text) => text.slice(0, 10));
    return [
      symmetric(letters),
      ...(longest > 2 ? [cut] : []),
      ...(attribute.kind === "timestamp" ? [day] : []),
    ];
  }
  return [Math.round, Math.trunc, Math.ceil].flatMap((round) =>
    [1, 10, 100].map((scale) => ({
      ...symmetric(plainNumber),
      fact: (text: string) => String(round(Number(text) * scale) / scale),
    })),
  );
}

/** Values that two unrelated columns would hardly share, as they might small numbers or flags. */
export function isDistinctive({ kind, values }: Pick<Attribute, "kind" | "values">): boolean {
  return kind !== "boolean" && values.some((value) => plainNumber(value).length >= 3);
}
