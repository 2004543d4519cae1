import { code } from "../../core/prose/words.ts";
import { isNumeric } from "../matching/formats.ts";
import type { Model } from "../model/model.ts";
import type { Shortfall } from "../probes/compare.ts";

/** No write can show this: a text column whose check casts it refuses what a number type refuses. */
export function lackOfNumberType({ parts }: Model, attributes: string[]): Shortfall | undefined {
  const faults = parts.flatMap(({ table, holdings }) =>
    attributes
      .flatMap((name) => holdings.get(name)?.field.columns ?? [])
      .filter(({ kind }) => !isNumeric(kind))
      .map(
        ({ name, type }) =>
          `${code(`${table.name}.${name}`)} has the type ${code(type)}, which is not a number type.`,
      ),
  );
  if (faults.length === 0) return undefined;
  return { explanation: [...new Set(faults)].join(" "), evidence: [] };
}
