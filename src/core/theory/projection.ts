import { minimalCover } from "./cover.ts";
import { mentionedIn, splitRightSides, type Dependency } from "./dependency.ts";
import { Reach, sourcesOf } from "./reach.ts";
import { intersect, minus, union } from "./sets.ts";

export interface ProjectionStep {
  /** An attribute that the table does not have. */
  eliminated: string;
  /** The rules that named it. */
  removed: Dependency[];
  /** The short cuts that replace the chains which ran through it. */
  added: Dependency[];
}

export interface Projection {
  dependencies: Dependency[];
  steps: ProjectionStep[];
}

/**
 * A minimal cover of the dependencies that hold among `attributes`. The other attributes are
 * eliminated one at a time, by resolution, which avoids taking the closure of every subset.
 */
export function project(
  dependencies: readonly Dependency[],
  attributes: readonly string[],
): Projection {
  let cover = minimalCover(dependencies).dependencies;
  const steps: ProjectionStep[] = [];
  for (const eliminated of minus(mentionedIn(cover), attributes)) {
    const producers = cover.filter(({ to }) => to.includes(eliminated));
    const consumers = cover.filter(({ from }) => from.includes(eliminated));
    const added = splitRightSides(
      producers.flatMap((producer) =>
        consumers.map(({ from, to }) => ({
          from: union(producer.from, minus(from, [eliminated])),
          to,
        })),
      ),
    );
    const removed = [...producers, ...consumers];
    cover = minus(cover, removed);
    if (added.length > 0) cover = minimalCover([...cover, ...added]).dependencies;
    steps.push({ eliminated, removed, added });
  }
  return {
    dependencies: cover.map(({ from, to }) => ({ from: intersect(attributes, from), to })),
    steps,
  };
}

/** Like `project`, but quicker on a small part of many rules, and perhaps another cover. */
export function dependenciesWithin(
  dependencies: readonly Dependency[],
  attributes: readonly string[],
): Dependency[] {
  const reached = new Reach(dependencies).of(attributes);
  const usable = splitRightSides(
    dependencies.filter(({ from }) => from.every((name) => reached.has(name))),
  );
  const sources = sourcesOf(attributes, usable);
  const useful = usable.filter(({ to }) => to.some((name) => sources.has(name)));
  return project(useful, attributes).dependencies;
}
