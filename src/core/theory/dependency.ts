import { union } from "./sets.ts";

/** `from -> to`, or `from ->> to` when it is listed as multivalued. */
export interface Dependency {
  from: readonly string[];
  to: readonly string[];
}

export interface Rules {
  dependencies: readonly Dependency[];
  /** Absent means unknown; an empty list promises that there are none. */
  multivalued?: readonly Dependency[];
}

export function formatDependency({ from, to }: Dependency, arrow = "->"): string {
  return `${from.join(", ")} ${arrow} ${to.join(", ")}`.trim();
}

/** Every attribute that the dependencies name, in order of first mention. */
export function mentionedIn(dependencies: readonly Dependency[]): string[] {
  return union(...dependencies.flatMap(({ from, to }) => [from, to]));
}

/** The attributes, then any others that the rules name: the relation of which they are a part. */
export function universeOf(attributes: readonly string[], rules: Rules): string[] {
  return union(attributes, mentionedIn([...rules.dependencies, ...(rules.multivalued ?? [])]));
}

/** One functional dependency for each attribute on a right side, leaving out the trivial ones. */
export function splitRightSides(dependencies: readonly Dependency[]): Dependency[] {
  return dependencies.flatMap(({ from, to }) =>
    union(to)
      .filter((attribute) => !from.includes(attribute))
      .map((attribute) => ({ from: union(from), to: [attribute] })),
  );
}

/** One functional dependency for each distinct left side. */
export function mergeByDeterminant(dependencies: readonly Dependency[]): Dependency[] {
  const merged = new Map<string, Dependency>();
  for (const { from, to } of dependencies) {
    const key = JSON.stringify(union(from).sort());
    const group = merged.get(key);
    if (group) group.to = union(group.to, to);
    else merged.set(key, { from, to });
  }
  return [...merged.values()];
}
