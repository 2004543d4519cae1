import { closure, determines } from "../../../core/theory/closure.ts";
import type { Dependency } from "../../../core/theory/dependency.ts";
import { refute } from "../../../core/theory/refute.ts";
import { isSubset, minus, sameSet } from "../../../core/theory/sets.ts";
import { type Sample, cellsAt } from "../sample.ts";
import { list, names, together, values } from "../../../core/prose/words.ts";
import { type Remark, anyOf, arrow, rowsNamed } from "../words.ts";

export interface Ruling extends Remark {
  /** What the claim turned out to be. It is absent after a wrong move. */
  outcome?: "refuted" | "promised" | "coincidence";
}

/** Whether two rows refute a claim, and why. */
export function judgePair(sample: Sample, claim: Dependency, pair: [number, number]): Ruling {
  const both = (column: string): string[] =>
    pair.toSorted((a, b) => a - b).map((row) => values(cellsAt(sample, row, [column])));
  const differs = (column: string): boolean => new Set(both(column)).size > 1;
  const contrast = (column: string): string => `${names([column])} (${list(both(column))})`;
  const rows = rowsNamed(pair);
  const left = together(claim.from);

  const apart = claim.from.find(differs);
  if (apart) {
    const text = `${rows} differ on ${contrast(apart)}, so the claim says nothing about them. Look for two rows with the same ${left}.`;
    return { tone: "danger", text };
  }
  const shared = cellsAt(sample, pair[0], claim.from);
  if (shared.includes(null)) {
    const text = `${rows} have a NULL in ${left}. A missing value is not a shared one, so the claim says nothing about them.`;
    return { tone: "danger", text };
  }
  const clash = claim.to.find(differs);
  if (!clash) {
    const text = `${rows} have the same ${left}, but they also agree on ${names(claim.to)}, just as the claim says. To refute it, they must differ there.`;
    return { tone: "danger", text };
  }
  const text = `Refuted. ${rows} have the same ${left} (${values(shared)}) but differ on ${contrast(clash)}. One such pair is enough.`;
  return { tone: "ok", text, outcome: "refuted" };
}

/** Judges "no two rows refute it". Only the business can then say whether the claim is true. */
export function judgeNoPair(sample: Sample, claim: Dependency): Ruling {
  const pair = refute(sample.columns, sample.rows, claim);
  if (pair) {
    const text = `Two rows do. Compare those whose ${together(claim.from)} is ${values(cellsAt(sample, pair[0], claim.from))}.`;
    return { tone: "danger", text };
  }
  const open = minus(claim.to, closure(claim.from, sample.dependencies).attributes);
  if (open.length > 0) {
    const text = `Right, no two rows do. But that is a coincidence of this sample. The business makes no such promise, so tomorrow's row could repeat a ${together(claim.from)} value with a different ${anyOf(open)}. Data can refute a rule, and never prove one.`;
    return { tone: "warning", text, outcome: "coincidence" };
  }
  const text = `Right, no two rows do. That alone proves nothing. The claim is true because ${grounds(sample, claim)}.`;
  return { tone: "ok", text, outcome: "promised" };
}

function grounds({ dependencies }: Sample, { from, to }: Dependency): string {
  if (dependencies.some((rule) => sameSet(rule.from, from) && isSubset(to, rule.to))) {
    return "it is a rule of the business";
  }
  const used = closure(from, dependencies).steps.map(({ dependency }) => dependency);
  const needed = used.reduceRight((kept, rule) => {
    const others = minus(kept, [rule]);
    return determines(from, to, others) ? others : kept;
  }, used);
  return `it follows from what the business promises: ${list(needed.map(arrow))}`;
}
