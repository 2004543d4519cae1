import { minimalCover } from "./cover.ts";
import type { Dependency } from "./dependency.ts";
import { oncePerList } from "./once.ts";
import { Reach } from "./reach.ts";
import { union } from "./sets.ts";

type Tables = readonly (readonly string[])[];

export interface Hop {
  /** The index of the table within which the attributes were reached. */
  table: number;
  added: string[];
}

export interface PreservationStep {
  dependency: Dependency;
  hops: Hop[];
  /** The part of the right side that no hop reached. */
  missing: string[];
}

export interface Preservation {
  preserving: boolean;
  /** Each right side is cut down to the attributes that are lost. */
  lost: Dependency[];
  /** One for each dependency. */
  steps: PreservationStep[];
}

/** Whether every dependency follows from those that can be checked within single tables. */
export function preservation(dependencies: readonly Dependency[], tables: Tables): Preservation {
  const walkFrom = walker(new Reach(minimalCover(dependencies).dependencies), tables);
  const steps = dependencies.map((dependency) => {
    const { reached, hops } = walkFrom(dependency.from);
    return { dependency, hops, missing: dependency.to.filter((name) => !reached.has(name)) };
  });
  const lost = steps
    .filter(({ missing }) => missing.length > 0)
    .map(({ dependency, missing }) => ({ from: dependency.from, to: missing }));
  return { preserving: lost.length === 0, lost, steps };
}

/** What `start` determines by rules that hold within single tables, without projecting them. */
export function closureWithin(
  start: readonly string[],
  dependencies: readonly Dependency[],
  tables: Tables,
): string[] {
  return [...walk(start, new Reach(dependencies), tables).reached];
}

interface Walk {
  reached: Set<string>;
  hops: Hop[];
}

/** `walk`, done once for each start, since many rules may share a left side. */
export function walker(reach: Reach, tables: Tables): (start: readonly string[]) => Walk {
  return oncePerList((start) => walk(start, reach, tables));
}

/** Goes round the tables, adding what is determined within each, until none adds more. */
function walk(start: readonly string[], reach: Reach, tables: Tables): Walk {
  const reached = new Set(start);
  const hops: Hop[] = [];
  // How many of each table's columns had been reached when it was last left.
  const exhausted: number[] = [];
  let hopsBefore: number;
  do {
    hopsBefore = hops.length;
    tables.forEach((columns, table) => {
      const known = columns.filter((name) => reached.has(name));
      if (known.length === exhausted[table]) return;
      const determined = reach.of(known, columns);
      const held = columns.filter((name) => determined.has(name));
      exhausted[table] = held.length;
      if (held.length === known.length) return;
      const added = union(held).filter((name) => !reached.has(name));
      for (const name of added) reached.add(name);
      hops.push({ table, added });
    });
  } while (hops.length > hopsBefore);
  return { reached, hops };
}
