import type { FilledTable } from "../tables.ts";
import { isBehindGuess } from "./candidate.ts";
import type { Context } from "./context.ts";
import type { Reading } from "./holdings.ts";
import { type Option, optionsOf, referrersFirst, searchAll } from "./options.ts";
import { obeyPins } from "./pins.ts";

/** For each table in turn, which of its options is taken. */
export type Choice = number[];

export interface Readings {
  /** The likeliest choice, and the likeliest that takes nothing to be damaged. */
  starts: Choice[];
  /** The reading that a choice gives, and the choices that differ from it in one table. */
  read(choice: Choice): { reading: Reading; neighbors: Choice[] };
}

/** The ways to read a whole design. A table is read as a root unless another root reaches it. */
export function readingsOf(context: Context): Readings {
  const searched = searchAll(context);
  const usesGuess = (table: FilledTable): boolean =>
    searched.get(table)?.likeliest[0]?.picks.some(isBehindGuess) ?? false;
  const found = (table: FilledTable): number =>
    usesGuess(table) ? (searched.get(table)?.likeliest[0]?.picks.length ?? 0) : 0;
  const roots = referrersFirst(context).sort((a, b) => found(b) - found(a));
  const optionsFor = (table: FilledTable): Option[] => {
    const matches = searched.get(table);
    return matches ? optionsOf(matches, context) : [];
  };

  /** A table that was reached in one role may hold more in another. */
  function complete(reading: Reading): Reading {
    let whole = reading;
    for (const table of roots) {
      const stored = attributesIn(whole);
      if (stored.size === context.facts.names.length) break;
      const more = optionsFor(table).find(({ reading: option, isExact }) => {
        const offered = [...attributesIn(option)];
        const adds = offered.length > 1 && offered.some((name) => !stored.has(name));
        return isExact && adds && sitsBeside(option, whole);
      });
      if (more) whole = new Map([...whole, ...more.reading]);
    }
    return whole;
  }

  const firstExact = roots.map((table) => optionsFor(table).findIndex((it) => it.isExact));
  return {
    starts: [roots.map(() => 0), firstExact.map((at) => Math.max(at, 0))],
    read(choice) {
      let reading: Reading = new Map();
      const neighbors: Choice[] = [];
      for (const [at, table] of roots.entries()) {
        if ([...reading.keys()].some((node) => node.table === table)) continue;
        const options = optionsFor(table);
        reading = new Map([...reading, ...(options[choice[at] ?? 0]?.reading ?? [])]);
        neighbors.push(...options.map((_, option) => choice.with(at, option)));
      }
      return { reading: obeyPins(complete(reading), context), neighbors };
    },
  };
}

/**
 * A table read twice is either read further or read in another role. Its price column cannot be
 * the list price of a product and then the price paid for the same product.
 */
function sitsBeside(option: Reading, reading: Reading): boolean {
  return [...option].every(([node, held]) =>
    [...reading].every(([other, known]) => {
      if (other.table !== node.table) return true;
      const agreements = held.flatMap(({ field, attribute }) =>
        known.filter((it) => it.field === field).map((it) => it.attribute === attribute),
      );
      const isFurther = agreements.length === known.length && !agreements.includes(false);
      return other !== node && (isFurther || !agreements.includes(true));
    }),
  );
}

function attributesIn(reading: Reading): Set<string> {
  return new Set([...reading.values()].flat().map(({ attribute }) => attribute.name));
}
