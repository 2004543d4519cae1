import { type Finding, applyEdits } from "../finding.ts";
import { innermost } from "../innermost.ts";
import { compareOutcomes } from "../trial/outcome.ts";
import type { Outcome } from "../trial/results.ts";
import { brackets } from "./brackets.ts";
import { leftOutColumns, swappedColumns } from "./columns.ts";
import { commas } from "./commas.ts";
import { joinConditions, missingKeywords } from "./keywords.ts";
import { bareValues, quotes } from "./quotes.ts";
import { type Repair, type Repairer, type Scene, tokensIn } from "./repair.ts";
import { semicolons } from "./semicolons.ts";
import { bareNotes, missingParentheses, spacedNames, wrongSeparators } from "./shapes.ts";
import { spellings } from "./spelling.ts";

const REPAIRERS: Repairer[] = [
  quotes,
  brackets,
  spellings,
  semicolons,
  commas,
  missingKeywords,
  bareValues,
  missingParentheses,
  wrongSeparators,
  spacedNames,
  bareNotes,
];

/** These read one whole statement, so in a function they are given the one with the error. */
const STATEMENT_REPAIRERS: Repairer[] = [swappedColumns, leftOutColumns, joinConditions];

const MOST_TRIED = 250;

export interface Proved {
  finding: Finding;
  outcome: Outcome;
}

/** Tries the repairs of every common slip, and keeps the one that takes the script furthest. */
export function searchRepairs(scene: Scene): Proved | undefined {
  const repairs = [
    ...REPAIRERS.flatMap((repairer) => repairer(scene)),
    ...STATEMENT_REPAIRERS.flatMap((repairer) =>
      repairer({ ...scene, statement: innermost(scene) }),
    ),
  ].sort((a, b) => a.cost - b.cost);
  const seen = new Set<string>();
  let best: { repairs: [Repair, ...Repair[]]; outcome: Outcome } | undefined;

  for (const repair of repairs.slice(0, MOST_TRIED)) {
    if (best?.outcome.left === 0 && repair.cost > best.repairs[0].cost) break;
    const outcome = scene.test(repair.edits);
    if (outcome.result !== "works" && (outcome.result !== "helps" || repair.isGuess)) continue;
    // Either of two like marks side by side may go, and that is one repair.
    const result = tokensIn({ text: applyEdits(scene.script.text, repair.edits), start: 0 });
    const key = result.map(({ text }) => text).join(" ");
    if (seen.has(key)) continue;
    seen.add(key);
    const order = best ? compareOutcomes(outcome, best.outcome) : -1;
    if (order < 0) best = { repairs: [repair], outcome };
    else if (order === 0 && repair.cost === best?.repairs[0].cost) best.repairs.push(repair);
  }
  return best && { finding: agreed(best.repairs), outcome: best.outcome };
}

/** Repairs that work equally well may mean different things, so then none is made. */
function agreed([first, ...others]: [Repair, ...Repair[]]): Finding {
  const { start, end, cause, fix, edits, isPlaceholder, unsure } = first;
  if (others.length === 0)
    return { start, end, cause, fix, edits: isPlaceholder ? undefined : edits };
  const fixes = new Set([fix, ...others.map((other) => other.fix)].slice(0, 3));
  const choice = [...fixes].join(" Or ").replace(/(?<=\. Or )\w/g, (it) => it.toLowerCase());
  return { start, end, cause, fix: choice, ...unsure };
}
