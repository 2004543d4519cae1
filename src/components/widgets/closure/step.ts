import type { Dependency } from "../../../core/theory/dependency.ts";
import { minus } from "../../../core/theory/sets.ts";
import { names } from "../../../core/prose/words.ts";
import { type Remark, anyOf, arrow } from "../words.ts";

export interface Step extends Remark {
  added: string[];
}

/** What comes of applying a rule to the columns known so far. */
export function applyRule(known: string[], rule: Dependency): Step {
  const lacking = minus(rule.from, known);
  if (lacking.length > 0) {
    const text = `${arrow(rule)} needs all of its left side, and you do not know ${anyOf(lacking)}.`;
    return { added: [], tone: "warning", text };
  }
  const added = minus(rule.to, known);
  if (added.length === 0) {
    return {
      added,
      tone: "neutral",
      text: `That adds nothing: you already know ${names(rule.to)}.`,
    };
  }
  return {
    added,
    tone: "neutral",
    text: `You know ${names(rule.from)}, so you also know ${names(added)}.`,
  };
}
