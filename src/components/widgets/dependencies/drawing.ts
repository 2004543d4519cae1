import { closure, determines, shrinkDeterminant } from "../../../core/theory/closure.ts";
import { minimalCover } from "../../../core/theory/cover.ts";
import type { Dependency } from "../../../core/theory/dependency.ts";
import { refute } from "../../../core/theory/refute.ts";
import { intersect, isProperSubset, minus, sameSet } from "../../../core/theory/sets.ts";
import type { Sample } from "../sample.ts";
import { names, together } from "../../../core/prose/words.ts";
import { type Remark, anyOf, rowsNamed } from "../words.ts";

export interface ArrowRuling extends Remark {
  kind: "right" | "wide" | "implied" | "refuted" | "unpromised";
  /** Two rows, and the part of the arrow that they refute. */
  evidence?: { rows: [number, number]; rule: Dependency };
}

export interface DrawingRuling {
  /** One for each arrow. */
  arrows: ArrowRuling[];
  /** The business's rules that the arrows do not imply, one attribute at a time. */
  missing: Dependency[];
  /** Its tone is "ok" when the arrows and the rules are equivalent. */
  summary: Remark;
}

/** Judges arrows by what they imply. The `insistent` nudge names a left side too. */
export function judgeDrawing(
  sample: Sample,
  drawn: Dependency[],
  insistent = false,
): DrawingRuling {
  const truth = sample.dependencies;
  const sound = drawn.map(({ from, to }) => ({
    from,
    to: intersect(to, closure(from, truth).attributes),
  }));
  // From the end, so that of two arrows that say the same, only the later is called needless.
  const needed = sound.reduceRight((kept, rule) => {
    const others = minus(kept, [rule]);
    return determines(rule.from, rule.to, others) ? others : kept;
  }, sound);

  const arrows = drawn.map(
    (rule, at) =>
      falsehood(sample, rule) ??
      excess(rule, truth) ??
      (needed.some((it) => it === sound[at]) ? RIGHT : IMPLIED),
  );
  const missing = minimalCover(truth).dependencies.filter(
    ({ from, to }) => !determines(from, to, sound),
  );
  const wrong = arrows.flatMap(({ tone }, at) => (tone === "danger" ? [at + 1] : []));
  const [gap] = missing;
  const nudge = gap ? nudgeTowards(gap, sound, insistent) : "";

  const summary: Remark =
    wrong.length > 0
      ? {
          tone: "danger",
          text: `${wrong.length === 1 ? `Arrow ${wrong[0]} is not a rule. Remove it` : `${wrong.length} arrows are not rules. Remove them`} and try again.`,
        }
      : gap
        ? { tone: "warning", text: `All true so far, but there is more. ${nudge}` }
        : {
            tone: "ok",
            text: "That is all of them. Your arrows say just what the business's rules say.",
          };
  return { arrows, missing, summary };
}

const RIGHT: ArrowRuling = { kind: "right", tone: "ok", text: "True." };

const IMPLIED: ArrowRuling = {
  kind: "implied",
  tone: "ok",
  text: "True, but it follows from your other arrows, so you could leave it out.",
};

function falsehood(sample: Sample, { from, to }: Dependency): ArrowRuling | undefined {
  const open = minus(to, closure(from, sample.dependencies).attributes);
  if (open.length === 0) return undefined;
  const fine = minus(to, open);
  const rest = fine.length > 0 ? ` It does decide ${names(fine)}.` : "";
  for (const column of open) {
    const rule = { from, to: [column] };
    const rows = refute(sample.columns, sample.rows, rule);
    if (!rows) continue;
    const text = `False. ${rowsNamed(rows)} have the same ${together(from)} but differ on ${names(rule.to)}.${rest}`;
    return { kind: "refuted", tone: "danger", text, evidence: { rows, rule } };
  }
  const text = `These rows happen to fit, but the business does not promise that ${together(from)} decides ${anyOf(open)}. The next row could break it.${rest}`;
  return { kind: "unpromised", tone: "danger", text };
}

function excess({ from, to }: Dependency, truth: Dependency[]): ArrowRuling | undefined {
  const enoughFor = (column: string): string[] => shrinkDeterminant(from, [column], truth);
  const enough = to.map(enoughFor).find((left) => left.length < from.length);
  if (!enough) return undefined;
  const decided = to.filter((column) => sameSet(enoughFor(column), enough));
  const text = `True, but wider than it needs to be: ${together(enough)} decides ${names(decided)} without ${anyOf(minus(from, enough))}.`;
  return { kind: "wide", tone: "warning", text };
}

function nudgeTowards({ from, to }: Dependency, sound: Dependency[], insistent: boolean): string {
  if (insistent)
    return `Start from ${together(from)}. What does it decide that your arrows do not show?`;
  const pointing = sound.filter((rule) => intersect(rule.to, to).length > 0);
  if (pointing.length === 0) return `What decides ${names(to)}?`;
  return pointing.some((rule) => isProperSubset(from, rule.from))
    ? `Fewer columns are enough to decide ${names(to)}. Draw that arrow.`
    : `Something else decides ${names(to)} too. What is it?`;
}
