import type { SqlFailure } from "../database/script.ts";
import { diagnose } from "./diagnose.ts";
import { type Advice, applyEdits, type Finding, type Situation } from "./finding.ts";
import { findHabits, findMarks, mend } from "./mend.ts";
import { type KnownTable, readScope } from "./scope.ts";
import { part, spanOf } from "./span.ts";

export interface SqlHint {
  /** Plain sentences, with `backticks` round code. */
  cause: string;
  fix: string;
  /** The place in the script, where it is known better than Postgres knows it. */
  start?: number;
  end?: number;
  /** The whole script, with this and every other mechanical mend made. */
  corrected?: string;
}

export interface FailedScript {
  script: string;
  failure: SqlFailure;
  /** What existed when it failed. */
  tables: KnownTable[];
}

/** Mending reads a script several times over, which for a longer one would delay the hint. */
const LONGEST_MENDED = 200_000;

/** How many of the other mends a hint spells out. */
const MOST_FURTHER_FIXES = 3;

/** Says why Postgres refused a statement and what to do, if the kind of mistake is known. */
export function explainError({ script, failure, tables }: FailedScript): SqlHint | undefined {
  const whole = spanOf(script);
  const statement = part(whole, failure.statement.start, failure.statement.end);
  const situation = { script: whole, statement, failure, scope: readScope(whole, tables) };
  const { nearby, elsewhere } = suspects(situation);
  const diagnosis = nearby ? undefined : diagnose(situation);
  const found = nearby ?? diagnosis ?? elsewhere;
  if (!found) return undefined;

  const hint: SqlHint = { cause: found.cause, fix: found.fix };
  if (found.start !== undefined) Object.assign(hint, { start: found.start, end: found.end });
  if (!found.edits || script.length > LONGEST_MENDED) return hint;

  const mended = mend(applyEdits(script, diagnosis?.edits ?? []), statement.start, tables);
  if (mended.script === script) return hint;
  return {
    ...hint,
    fix: hint.fix + furtherFixes(found, mended.findings),
    corrected: mended.script,
  };
}

/** What reading the statement finds: where Postgres stumbled, and anywhere else in it. */
function suspects({ script, statement, failure, scope }: Situation): {
  nearby?: Finding;
  elsewhere?: Finding;
} {
  // Any other class of error comes from a statement that Postgres understood.
  if (!/^(?:42|3F|0A|22023)/.test(failure.code)) return {};
  const isSyntax = failure.code === "42601";
  const marks = findMarks(script.text, statement.start).filter(
    ({ start, end }) => end > statement.start && start < statement.end,
  );
  const habits = findHabits(statement, scope);
  const isUnder = ({ start, end }: Finding): boolean => start < failure.end && failure.start < end;
  const isBefore = ({ start }: Finding): boolean => isSyntax && start < failure.end;
  const isJustBefore = (habit: Finding): boolean =>
    isBefore(habit) && part(script, habit.end, failure.start).code.trim() === "";

  const elsewhere = marks[0] ?? habits.find(isBefore) ?? habits[0];
  if (failure.position === undefined) return { elsewhere };
  const nearby =
    marks.find(isUnder) ??
    marks.find(isBefore) ??
    habits.find((habit) => isUnder(habit) || isJustBefore(habit));
  return { nearby, elsewhere };
}

/** The fixes for the other kinds of mistake that were mended, one for each kind. */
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
  return ` There is more to mend. ${shown}`;
}
