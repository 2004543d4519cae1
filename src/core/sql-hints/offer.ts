import { splitStatements } from "../database/statements.ts";
import { type Advice, type Finding, type Situation, applyEdits } from "./finding.ts";
import { mend } from "./mend.ts";
import type { Stop } from "./trial/results.ts";
import type { Trial } from "./trial/trial.ts";

export interface SqlHint {
  /** Plain sentences, with `backticks` around code. */
  cause: string;
  fix: string;
  /** The place in the script, where it is known better than Postgres knows it. */
  start?: number;
  end?: number;
  /** The whole script with the fix made. Unless `imported.ts` made it, it has been run. */
  corrected?: string;
}

type Found = Advice & Partial<Finding>;

/** Each trial reads the script again, which for a longer one would delay the hint. */
export const LONGEST_REPAIRED = 200_000;

/** How many of the other fixes a hint spells out. */
const MOST_FURTHER_FIXES = 3;

export function plainHint({ cause, fix, start, end }: Found): SqlHint {
  return start === undefined ? { cause, fix } : { cause, fix, start, end };
}

/** Makes a finding's edits and every mechanical fix after them, and offers that if the error goes. */
export function hintOf(
  found: Found,
  situation: Situation,
  trial: Trial,
): { hint: SqlHint; works: boolean; stop?: Stop } {
  const { script, statement, scope } = situation;
  const hint = plainHint(found);
  if (!found.edits || script.text.length > LONGEST_REPAIRED) return { hint, works: false };
  const from = Math.min(
    statement.start,
    ...(found.isHabit ? [] : found.edits).map(({ start }) => start),
  );
  const edited = found.isHabit ? script.text : applyEdits(script.text, found.edits);
  const mended = mend(edited, from, scope.tables);
  const stop = mended.script === script.text ? "unknown" : trial.run(mended.script);
  if (stop === "unknown") return { hint, works: false };

  const rest = splitStatements(mended.script).filter(({ end }) => end > statement.start);
  const works = stop === "nothing" || stop.statement.start > (rest[0]?.start ?? 0);
  // Text from another database has many errors, and removing one is progress.
  const helps =
    stop !== "nothing" &&
    stop.error.message !== trial.baseline?.error.message &&
    (found.isHabit || stop.phase === "rows");
  if (!works && !helps) return { hint, works };
  const fix = hint.fix + furtherFixes(found, mended.findings);
  return {
    hint: { ...hint, fix, corrected: mended.script },
    works,
    stop: stop === "nothing" ? undefined : stop,
  };
}

/** The fixes for the other kinds of mistake that were made, one for each kind. */
function furtherFixes(first: Advice, mended: readonly Advice[]): string {
  const byKind = new Map<string, string>();
  const kindOf = ({ fix }: Advice): string =>
    /^(?:Write `[^`]*` in place of|Remove) /.test(fix)
      ? fix.toLowerCase()
      : fix.replace(/`[^`]*`/g, "");
  for (const advice of mended) {
    if (!byKind.has(kindOf(advice))) byKind.set(kindOf(advice), `${advice.cause} ${advice.fix}`);
  }
  byKind.delete(kindOf(first));
  if (byKind.size === 0) return "";
  const shown = [...byKind.values()].slice(0, MOST_FURTHER_FIXES).join(" ");
  return ` There is more to fix. ${shown}`;
}
