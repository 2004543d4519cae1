/** Lists stand in for sets, so that results keep the order in which the learner wrote things. */

export function isSubset<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.every((item) => b.includes(item));
}

export function isProperSubset<T>(a: readonly T[], b: readonly T[]): boolean {
  return isSubset(a, b) && !isSubset(b, a);
}

export function sameSet<T>(a: readonly T[], b: readonly T[]): boolean {
  return isSubset(a, b) && isSubset(b, a);
}

export function union<T>(...lists: readonly (readonly T[])[]): T[] {
  return [...new Set(lists.flat())];
}

/** In the order of `a`. */
export function intersect<T>(a: readonly T[], b: readonly T[]): T[] {
  return a.filter((item) => b.includes(item));
}

export function minus<T>(a: readonly T[], b: readonly T[]): T[] {
  return a.filter((item) => !b.includes(item));
}

/** The sets that contain no other. Of equal sets, the first stays. */
export function minimalSets<T>(sets: readonly T[][]): T[][] {
  return distinctSets(sets).filter((set) => !sets.some((other) => isProperSubset(other, set)));
}

/** The sets that no other contains. Of equal sets, the first stays. */
export function maximalSets<T>(sets: readonly T[][]): T[][] {
  return distinctSets(sets).filter((set) => !sets.some((other) => isProperSubset(set, other)));
}

function distinctSets<T>(sets: readonly T[][]): T[][] {
  return sets.filter((set, index) => sets.findIndex((other) => sameSet(set, other)) === index);
}

/** Compares sets that are written in `order`: the smaller first, then as a dictionary would. */
export function bySizeThen<T>(order: readonly T[]): (a: readonly T[], b: readonly T[]) => number {
  return (a, b) => {
    if (a.length !== b.length) return a.length - b.length;
    const first = order.find((item) => a.includes(item) !== b.includes(item));
    if (first === undefined) return 0;
    return a.includes(first) ? -1 : 1;
  };
}
