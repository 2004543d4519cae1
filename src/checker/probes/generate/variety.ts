import type { Case } from "./foresee.ts";
import { type State, rowsOf } from "./state.ts";
import { type Write, effectOf } from "./writes.ts";

/**
 * Up to `most` cases that between them show the most: first each value and each way of resembling a
 * row that exists, under each outcome, and then each pair of values. They keep their order.
 */
export function mostVaried(cases: Case[], state: State, most: number): Case[] {
  const chosen = new Set<Case>();
  const seen = new Set<string>();
  for (const traitsOf of [valuesAndLikenesses, pairsOfValues]) {
    for (const it of cases) {
      const { verb, shape, rows } = it.write;
      const kind = `${it.broken.join()} ${verb} ${shape.name} ${rows.length > 1}`;
      const traits = traitsOf(it.write, state).map((trait) => `${kind} ${trait}`);
      if (traits.every((trait) => seen.has(trait))) continue;
      for (const trait of traits) seen.add(trait);
      if (chosen.size < most) chosen.add(it);
    }
  }
  return cases.filter((it) => chosen.has(it));
}

function valuesOf({ rows: [row = {}], set }: Write): string[] {
  return Object.entries(set ?? row).map((entry) => JSON.stringify(entry));
}

function valuesAndLikenesses(write: Write, state: State): string[] {
  if (write.rows.length > 1) return ["several"];
  const [row = {}] = effectOf(state, write).added;
  const others = write.verb === "insert" ? rowsOf(state, write.shape.name) : [];
  const names = Object.keys(row).sort();
  const likenesses = others.map((it) => names.filter((name) => it[name] === row[name]).join());
  return [...valuesOf(write), ...likenesses];
}

function pairsOfValues(write: Write): string[] {
  const values = [...valuesOf(write), ...(write.set ? [JSON.stringify(write.rows)] : [])];
  return values.flatMap((a, at) => values.slice(at + 1).map((b) => [a, b].sort().join()));
}
