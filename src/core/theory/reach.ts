import type { Dependency } from "./dependency.ts";
import { minus } from "./sets.ts";

/** Closures without their steps, for a search that asks many times of the same rules. */
export class Reach {
  /** The rules that have each attribute on their left side. */
  readonly #users = new Map<string, Set<Dependency>>();
  readonly #constants = new Set<Dependency>();

  constructor(dependencies: readonly Dependency[]) {
    for (const dependency of dependencies) this.add(dependency);
  }

  add(dependency: Dependency): void {
    if (dependency.from.length === 0) this.#constants.add(dependency);
    for (const name of dependency.from) {
      this.#users.set(name, (this.#users.get(name) ?? new Set()).add(dependency));
    }
  }

  remove(dependency: Dependency): void {
    this.#constants.delete(dependency);
    for (const name of dependency.from) this.#users.get(name)?.delete(dependency);
  }

  /** All that `start` determines, or as much as it takes to hold `wanted`. */
  of(start: readonly string[], wanted?: readonly string[]): Set<string> {
    const known = new Set(start);
    const isKnown = (name: string): boolean => known.has(name);
    for (const { to } of this.#constants) for (const name of to) known.add(name);
    // The loop also visits the attributes that it adds.
    for (const reached of known) {
      if (wanted && known.size >= wanted.length && wanted.every(isKnown)) break;
      for (const { from, to } of this.#users.get(reached) ?? []) {
        if (from.every(isKnown)) for (const name of to) known.add(name);
      }
    }
    return known;
  }

  determines(from: readonly string[], to: readonly string[]): boolean {
    const known = this.of(from, to);
    return to.every((name) => known.has(name));
  }

  /** `from` without what it can spare and still determine `to`. The last attributes go first. */
  shrink(from: readonly string[], to: readonly string[]): string[] {
    return from.reduceRight<string[]>(
      (kept, attribute) => {
        const smaller = minus(kept, [attribute]);
        return this.determines(smaller, to) ? smaller : kept;
      },
      [...from],
    );
  }
}

/** The attributes, and all from which a chain of rules leads to one of them. */
export function sourcesOf(
  attributes: readonly string[],
  dependencies: readonly Dependency[],
): Set<string> {
  return new Reach(
    dependencies.flatMap(({ from, to }) => to.map((name) => ({ from: [name], to: from }))),
  ).of(attributes);
}
