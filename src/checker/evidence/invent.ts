import type { Kind } from "../../core/database/catalog.ts";
import { isNumeric } from "../matching/formats.ts";

/** How many different values to offer before accepting that a constraint refuses them all. */
export const TRIES = 6;

/**
 * A value that is not among `taken` but has their shape, so that lengths and CHECK constraints
 * are likely to let it in. Each `variant` gives another. Flags and enums have none to give.
 */
export function inventValue(kind: Kind, taken: readonly string[], variant = 0): string | undefined {
  const last = taken.toSorted().at(-1);
  if (last === undefined) return undefined;
  if (isNumeric(kind)) {
    const highest = taken.map(Number).reduce((a, b) => Math.max(a, b));
    return (highest + 1 + variant).toFixed(last.split(".")[1]?.length ?? 0);
  }
  if (kind === "date" || kind === "timestamp") {
    const day = Date.parse(last.slice(0, 10)) + (1 + variant) * 86_400_000;
    return Number.isNaN(day)
      ? undefined
      : new Date(day).toISOString().slice(0, 10) + last.slice(10);
  }
  if (kind === "boolean" || kind === "enum") return undefined;
  const fresh = lookalikes(last).filter((value) => !taken.includes(value));
  return fresh[variant % fresh.length];
}

function lookalikes(model: string): string[] {
  const steps = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  if (model.includes("@")) return steps.map((step) => model.replace("@", `${step + 1}@`));
  const digit = /\d(?=\D*$)/;
  const counted = digit.test(model)
    ? steps.map((step) => model.replace(digit, (it) => String((Number(it) + step) % 10)))
    : [];
  const respelt = [..."XQZVWKJ"].map((letter) => model.slice(0, -1) + letter);
  return [...counted, `${model} 2`, ...respelt];
}
