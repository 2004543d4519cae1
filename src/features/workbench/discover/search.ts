import { ANALYSIS_LIMITS } from "../limits.ts";
import { Candidates } from "./candidates.ts";
import type { DiscoverOptions, Discovery } from "./discovery.ts";
import { type Coded, type Partition, disagreement, everyRow, refiner } from "./partition.ts";
import { agreement, sampleAgreements } from "./sample.ts";

const CAUSES = {
  time: "it ran out of time",
  results: "it reached the limit on results",
  memory: "there were too many possible rules to hold",
};

interface Target {
  /** Absent for the row itself, whose determinants are the keys. */
  at?: number;
  column: Coded;
  candidates: Candidates;
}

/**
 * All minimal dependencies and keys, after HyFD (Papenbrock and Naumann, 2016). Sampled pairs of
 * rows refute most candidates. The rest are validated level by level on stripped partitions, and
 * each pair that breaks one goes back to refute others.
 */
export function search(
  headers: string[],
  encoded: { columns: Coded[]; size: number },
  options: DiscoverOptions & { deadline: number; longest: number },
): Discovery {
  const { deadline, results = ANALYSIS_LIMITS.results } = options;
  const { size } = encoded;
  // The most varied columns come first, so that partitions shrink early.
  const columns = encoded.columns
    .map((column, place) => ({ ...column, place }))
    .sort((a, b) => b.distinct - a.distinct);
  const varying = [...columns.keys()].filter((at) => (columns[at]?.distinct ?? 0) > 1);
  const targets: Target[] = [
    ...columns.map((column, at) => {
      return { at, column, candidates: new Candidates(varying.filter((it) => it !== at)) };
    }),
    { column: { codes: everyRow(size).rows, distinct: size }, candidates: new Candidates(varying) },
  ];

  let longest = Math.min(options.longest, columns.length);
  const most = options.candidates ?? ANALYSIS_LIMITS.candidates;
  const held = (): number => targets.reduce((sum, it) => sum + it.candidates.size, 0);
  const refute = (agreed: Uint8Array): void => {
    let total = held();
    for (const { at, candidates } of targets) {
      if (at !== undefined && agreed[at] === 1) continue;
      total -= candidates.size;
      candidates.refute(agreed, longest);
      total += candidates.size;
      while (longest > 1 && total > most) {
        longest = Math.max(1, ...targets.map((it) => it.candidates.longest - 1));
        for (const target of targets) target.candidates.trim(longest);
        total = held();
      }
    }
  };

  const found: { from: number[]; to?: number; groups: number }[] = [];
  const finish = (cause?: keyof typeof CAUSES, completeUpTo = 0): Discovery => {
    const names = (places: number[]): string[] => places.map((at) => headers[at] ?? "");
    found.sort(
      (a, b) =>
        a.from.length - b.from.length || compare(a.from, b.from) || (a.to ?? 0) - (b.to ?? 0),
    );
    const discovery: Discovery = {
      dependencies: found.flatMap(({ from, to, groups }) =>
        to === undefined ? [] : { from: names(from), to: names([to]), groups },
      ),
      keys: found.filter(({ to }) => to === undefined).map(({ from }) => names(from)),
      distinctRows: size,
    };
    if (!cause) return discovery;
    const message = `The search is incomplete: ${CAUSES[cause]}. Every rule listed holds, but some with ${completeUpTo + 1} or more columns on the left may be missing. Leave out columns to search further.`;
    return { ...discovery, incomplete: { cause, completeUpTo, message } };
  };

  // Sampling only saves work, so it may stop early and leave the time to validation.
  const sampledBy = (3 * performance.now() + deadline) / 4;
  for (const agreed of options.longest === Infinity ? sampleAgreements(columns, size) : []) {
    if (performance.now() > sampledBy) break;
    refute(agreed);
  }

  const partitionOf = partitioner(columns, size);
  const placeOf = (at: number): number => columns[at]?.place ?? 0;
  for (let level = 0; targets.some((it) => it.candidates.longest >= level); level += 1) {
    const sides = sidesAt(level, targets);
    let reported = -Infinity;
    for (const [checked, { side, claims }] of sides.entries()) {
      const now = performance.now();
      if (level > 0 && now > deadline) return finish("time", Math.min(level - 1, longest));
      if (now - reported > 100) {
        options.onProgress?.({ level, checked, total: sides.length, found: found.length });
        reported = now;
      }
      for (const { at, column, candidates } of claims) {
        if (!candidates.has(side)) continue;
        const partition = partitionOf(side);
        const pair = disagreement(partition, column);
        if (pair) refute(agreement(columns, ...pair));
        else if (found.length >= results) return finish("results", level - 1);
        else {
          found.push({
            from: side.map(placeOf).sort((a, b) => a - b),
            to: at === undefined ? undefined : placeOf(at),
            groups: size - partition.rows.length + partition.ends.length,
          });
        }
      }
    }
  }
  return targets.some((it) => it.candidates.trimmed) ? finish("memory", longest) : finish();
}

function compare(a: number[], b: number[]): number {
  const at = a.findIndex((column, index) => column !== b[index]);
  return (a[at] ?? 0) - (b[at] ?? 0);
}

/** The left sides of one length, each with what it may determine, in dictionary order. */
function sidesAt(level: number, targets: Target[]): { side: number[]; claims: Target[] }[] {
  const sides = new Map<string, { side: number[]; claims: Target[] }>();
  for (const target of targets) {
    for (const side of target.candidates.ofLength(level)) {
      const entry = sides.get(side.join()) ?? { side, claims: [] };
      entry.claims.push(target);
      sides.set(side.join(), entry);
    }
  }
  return [...sides.values()].sort((a, b) => compare(a.side, b.side));
}

/** Keeps the partitions of the last left side's prefixes, which the next one mostly shares. */
function partitioner(columns: Coded[], size: number): (side: number[]) => Partition {
  const refine = refiner(size);
  const whole = everyRow(size);
  const stack: { at: number; partition: Partition }[] = [];
  return (side) =>
    side.reduce((before, at, depth) => {
      const [known, column] = [stack[depth], columns[at]];
      if (known?.at === at) return known.partition;
      const partition = column ? refine(before, column) : before;
      stack.splice(depth, Infinity, { at, partition });
      return partition;
    }, whole);
}
