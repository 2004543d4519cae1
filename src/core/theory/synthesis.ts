import { determines, shrinkDeterminant } from "./closure.ts";
import { mergeByDeterminant, type Dependency } from "./dependency.ts";
import { project } from "./projection.ts";
import { intersect, maximalSets, minus, union } from "./sets.ts";

export type SynthesisStep =
  | { kind: "cover"; dependencies: Dependency[] }
  | { kind: "table"; dependency: Dependency; table: string[] }
  | { kind: "drop-contained"; table: string[] }
  | { kind: "add-key"; table: string[] };

export interface Synthesis {
  tables: string[][];
  steps: SynthesisStep[];
}

/** Tables in 3NF that join back without loss and preserve every dependency. */
export function synthesize(
  attributes: readonly string[],
  dependencies: readonly Dependency[],
): Synthesis {
  const cover = mergeByDeterminant(project(dependencies, attributes).dependencies);
  const steps: SynthesisStep[] = [{ kind: "cover", dependencies: cover }];

  const drafts = cover.map((dependency) => {
    const table = intersect(attributes, union(dependency.from, dependency.to));
    steps.push({ kind: "table", dependency, table });
    return table;
  });

  const tables = maximalSets(drafts);
  for (const table of minus(drafts, tables)) steps.push({ kind: "drop-contained", table });

  if (!tables.some((table) => determines(table, attributes, cover))) {
    const table = shrinkDeterminant(attributes, attributes, cover);
    tables.push(table);
    steps.push({ kind: "add-key", table });
  }
  return { tables, steps };
}
