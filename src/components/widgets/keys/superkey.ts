import { closure, shrinkDeterminant } from "../../../core/theory/closure.ts";
import type { Dependency } from "../../../core/theory/dependency.ts";
import { candidateKeys } from "../../../core/theory/keys.ts";
import { refute } from "../../../core/theory/refute.ts";
import { minus, sameSet } from "../../../core/theory/sets.ts";
import { names, plural, together } from "../../../core/prose/words.ts";
import type { Sample } from "../sample.ts";
import { type Remark, anyOf, rowsNamed } from "../words.ts";

export interface KeyRuling extends Remark {
  kind: "short" | "superkey" | "key";
  /** Two rows that share the columns. */
  evidence?: { rows: [number, number]; rule: Dependency };
}

/** Whether the columns decide all the others, and whether they have any to spare. */
export function judgeKey(sample: Sample, chosen: string[]): KeyRuling {
  const { columns, dependencies } = sample;
  const subject = together(chosen);
  const unreached = minus(columns, closure(chosen, dependencies).attributes);
  if (unreached.length > 0) {
    const rule = { from: chosen, to: unreached };
    const rows = refute(columns, sample.rows, rule);
    const proof = rows
      ? `${rowsNamed(rows)} share it.`
      : "No two of these rows share it, but no rule keeps the next row from doing so.";
    const text = `${subject} is not a superkey: it does not decide ${anyOf(unreached)}. ${proof}`;
    return { kind: "short", tone: "danger", text, evidence: rows && { rows, rule } };
  }
  const dropped = minus(chosen, shrinkDeterminant(chosen, columns, dependencies));
  if (dropped.length > 0) {
    const text = `${subject} decides every column, so it is a superkey. But it is not minimal: drop ${names(dropped)} and it still does.`;
    return { kind: "superkey", tone: "warning", text };
  }
  const text = `${subject} decides every column, so it is a superkey. It is also minimal, with no column to spare, so it is a candidate key.`;
  return { kind: "key", tone: "ok", text };
}

/** Judges "there are no more keys". */
export function judgeAllFound({ columns, dependencies }: Sample, found: string[][]): Remark {
  const { keys } = candidateKeys(columns, dependencies);
  const left = keys.filter((key) => !found.some((it) => sameSet(it, key)));
  const [next] = left;
  if (!next) {
    const text =
      keys.length === 1
        ? "that is the only candidate key"
        : `those are all ${keys.length} candidate keys`;
    return { tone: "ok", text: `Yes, ${text}.` };
  }
  const [fresh] = minus(next, found.flat());
  const clue = found.length > 0 && fresh && next.length > 1 ? `, and one is ${names([fresh])}` : "";
  const which = left.length === 1 ? "It" : "The shortest";
  const text = `You have ${plural(left.length, "candidate key")} still to find. ${which} has ${plural(next.length, "column")}${clue}.`;
  return { tone: "warning", text };
}
