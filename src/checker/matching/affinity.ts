import { type Attribute, type Facts, isSurrogate } from "../facts.ts";
import { remember } from "../remember.ts";
import { type Conversion, bestConversion } from "./conversions.ts";
import { type Field, sampleOf } from "./fields.ts";
import { isNumeric, isTemporal, isTextual, plainNumber } from "./formats.ts";
import { codesByLetters, isNear, lettersOf } from "./near.ts";

/** How alike a field and an attribute are, each taken alone. */
export interface Affinity {
  conversion: Conversion;
  /** From 0 to 1: the share of the smaller set of values that is in the other. */
  overlap: number;
  /** Whether some of the field's values look like damaged values of the attribute. */
  hasNearValues(): boolean;
}

const SAMPLED_VALUES = 200;

const affinitiesOf = remember<Field, Map<Attribute, Affinity>, []>(() => new Map());

export function affinity(field: Field, attribute: Attribute): Affinity {
  const known = affinitiesOf(field);
  const found = known.get(attribute) ?? measure(field, attribute);
  known.set(attribute, found);
  return found;
}

function measure(field: Field, attribute: Attribute): Affinity {
  const conversion = bestConversion(field, attribute);
  const sample = sampleOf(field.values, SAMPLED_VALUES);
  const share = sample.filter((it) => conversion.read(it)).length / sample.length;
  const smaller = Math.min(field.values.length, attribute.values.length);
  let isDamaged: boolean | undefined;
  return {
    conversion,
    overlap: Math.min(1, (share * field.values.length) / smaller || 0),
    hasNearValues: () => (isDamaged ??= hasNearValues(field, attribute)),
  };
}

function hasNearValues(field: Field, attribute: Attribute): boolean {
  const { values, kind } = attribute;
  const some = values.slice(0, SAMPLED_VALUES);
  const isRespelled = (text: string): boolean =>
    isTextual(kind) && codesByLetters(attribute).has(lettersOf(text));
  return field.values
    .slice(0, 4)
    .some((it) => isRespelled(it) || some.some((value) => isNear(it, value, kind)));
}

/** From 0 to 1: how well a field's type suits an attribute. At 0 it cannot hold the values. */
export function typeFit(field: Field, attribute: Attribute, facts: Facts): number {
  if (field.kind === "uuid" && isSurrogate(facts, attribute.name)) return 1;
  const { kind } = attribute;
  const limit = Number(/^character.*\((\d+)\)$/.exec(field.columns[0]?.type ?? "")?.[1]);
  if (limit < longestOf(attribute)) return 0.1;
  if (field.kind === kind || (isTextual(field.kind) && isTextual(kind))) return 1;
  if (isNumeric(field.kind) && isNumeric(kind)) return field.kind === "integer" ? 0.4 : 0.7;
  if (isTemporal(field.kind) && isTemporal(kind)) return 0.7;
  if (field.kind === "collection") return 0;
  if (isTextual(field.kind)) return 0.2;
  if (kind === "boolean" && field.kind === "integer") return 0.2;
  if (!isTextual(kind)) return 0;
  const isFormatted = affinity(field, attribute).conversion.kind !== "plain";
  return isFormatted ? 0.8 : 0;
}

const longestOf = remember(({ values }: Attribute) =>
  values.reduce((most, it) => Math.max(most, it.length), 0),
);

/** In bits, how unlikely a column of something else is to have one of an attribute's values. */
export const rarity = remember(({ kind, values }: Attribute): number => {
  if (kind === "boolean") return 0.2;
  const sample = sampleOf(values, SAMPLED_VALUES);
  const digits = sample.map((it) => plainNumber(it).replace(/[-.]/g, ""));
  if (!digits.every((it) => /^\d+$/.test(it))) {
    return Math.min(12, (3 * sample.join("").length) / sample.length);
  }
  // Numbers from 1 to 2,000 are not rare, if the attribute has all of them.
  const range = Math.max(...digits.map(Number)) + 1;
  return Math.min(10, Math.max(0.3, Math.log2(range / values.length)));
});
