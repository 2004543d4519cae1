import { tokenize } from "../../database/lexer.ts";
import { type Edit, applyEdits } from "../finding.ts";
import type { Outcome } from "./results.ts";
import type { Trial } from "./trial.ts";

const PHASES = ["syntax", "meaning", "rows"];

/** A wrong guess often lets the parser read a token or two more. */
const CONVINCING_TOKENS = 3;

export function outcomeOf(trial: Trial, script: string, edits: readonly Edit[]): Outcome {
  const changed = applyEdits(script, edits);
  const stop = trial.run(changed);
  const { baseline } = trial;
  if (stop === "unknown" || !baseline) return { result: "unknown", left: Infinity };
  if (stop === "nothing") return { result: "works", left: 0 };

  const moved = (offset: number): number =>
    applyEdits(
      script.slice(0, offset),
      edits.filter(({ end }) => end <= offset),
    ).length;
  const error = moved(baseline.at ?? baseline.statement.start);
  const left = changed.length - stop.statement.end + 1;
  if (stop.statement.start > error) return { result: "works", left, stop };

  const tokensTo = (offset: number): number => {
    const [from, to] = [offset, stop.at ?? offset].sort((a, b) => a - b);
    return tokenize(changed.slice(from, to)).length;
  };
  const isBlamed = ({ end, text }: Edit): boolean =>
    (stop.phase === "meaning" && text !== "" && stop.error.message.includes(`"${text}"`)) ||
    (stop.at !== undefined &&
      Math.min(tokensTo(moved(end)), tokensTo(moved(end) - text.length)) <= 1);
  const gain = PHASES.indexOf(stop.phase) - PHASES.indexOf(baseline.phase);
  const hasGone =
    gain === 0 && stop.phase === "syntax"
      ? (stop.at ?? 0) > error && tokensTo(error) >= CONVINCING_TOKENS
      : gain >= 0 && stop.error.message !== baseline.error.message;
  return { result: hasGone && !edits.some(isBlamed) ? "helps" : "fails", left, stop };
}

/** Negative if `a` took the script further than `b`. */
export function compareOutcomes(a: Outcome, b: Outcome): number {
  const phase = ({ stop }: Outcome): number => (stop ? PHASES.indexOf(stop.phase) : 0);
  if (a.result !== b.result) return a.result === "works" ? -1 : 1;
  return a.left - b.left || (a.result === "helps" ? phase(b) - phase(a) : 0);
}
