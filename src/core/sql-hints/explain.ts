import { readCatalog } from "../database/catalog.ts";
import { type Connection, SqlError } from "../database/connection.ts";
import type { SqlFailure } from "../database/script.ts";
import { splitStatements } from "../database/statements.ts";
import { diagnose } from "./diagnose.ts";
import { type Dictionary, dictionaryOf } from "./dictionary.ts";
import { type Advice, type Finding, type Situation, applyEdits } from "./finding.ts";
import { explainImported } from "./imported.ts";
import { mend } from "./mend.ts";
import { tokensIn } from "./repairs/repair.ts";
import { searchRepairs } from "./repairs/search.ts";
import { type KnownTable, knownTables, readScope } from "./scope.ts";
import { part, spanOf } from "./span.ts";
import { suspects } from "./suspects.ts";
import { outcomeOf } from "./trial/outcome.ts";
import { aside, inSandbox } from "./trial/sandbox.ts";
import { Trial } from "./trial/trial.ts";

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

export interface FailedScript {
  script: string;
  failure: SqlFailure;
  /** The tables to speak of, if not all that there are. */
  tables?: KnownTable[];
}

type Found = Advice & Partial<Finding>;

/** Each trial reads the script again, which for a longer one would delay the hint. */
const LONGEST_REPAIRED = 200_000;

/** How many of the other fixes a hint spells out. */
const MOST_FURTHER_FIXES = 3;

/**
 * Says why Postgres refused a statement and what to do, if it can tell. The database must be as
 * the failure left it, and it is left that way.
 */
export function explainError(db: Connection, failed: FailedScript): SqlHint | undefined {
  const { script, failure } = failed;
  const imported = explainImported(script, failure);
  if (imported) return imported;
  const before = splitStatements(script.slice(0, failure.statement.start));
  return inSandbox(db, before, (box) => {
    const trial = new Trial(db, box, script, before, failure);
    const catalog = failed.tables ? [] : aside(db, () => readCatalog(db));
    const tables = failed.tables ?? (catalog instanceof SqlError ? [] : knownTables(catalog));
    const whole = spanOf(script);
    const situation: Situation = {
      script: whole,
      statement: part(whole, failure.statement.start, failure.statement.end),
      failure,
      scope: readScope(whole, tables),
      test: (edits) =>
        script.length > LONGEST_REPAIRED
          ? { result: "unknown", left: Infinity }
          : outcomeOf(trial, script, edits),
    };
    return bestHint(situation, trial, dictionaryOf(db));
  });
}

/** What is proved comes before what is only read, and a whole cure before a partial one. */
function bestHint(situation: Situation, trial: Trial, dictionary: Dictionary): SqlHint | undefined {
  const { nearby, elsewhere } = suspects(situation);
  const read = nearby ?? diagnose(situation);
  const first = read && hintOf(read, situation, trial);
  if (first?.works) return first.hint;

  const { baseline } = trial;
  const canSearch = baseline && situation.script.text.length <= LONGEST_REPAIRED;
  const tokens = canSearch ? tokensIn(situation.statement) : [];
  const stopped = tokens.findIndex(({ end }) => end > (baseline?.at ?? Infinity));
  const proved = canSearch
    ? searchRepairs({
        ...situation,
        tokens,
        stopped: stopped < 0 ? tokens.length : stopped,
        isSyntax: baseline.phase === "syntax",
        ...dictionary,
      })
    : undefined;
  const isPartial = proved?.outcome.result !== "works";
  if (
    !proved ||
    (isPartial && (nearby || (elsewhere && elsewhere.start < situation.failure.end)))
  ) {
    return first?.hint ?? (elsewhere && hintOf(elsewhere, situation, trial).hint);
  }
  const { finding, outcome } = proved;
  if (!finding.edits) return plainHint(finding);
  const corrected = applyEdits(situation.script.text, finding.edits);
  const more = outcome.left > 0 ? hintOf(finding, situation, trial) : undefined;
  return more?.works ? more.hint : { ...plainHint(finding), corrected };
}

function plainHint({ cause, fix, start, end }: Found): SqlHint {
  return start === undefined ? { cause, fix } : { cause, fix, start, end };
}

/** Makes a finding's edits and every mechanical fix after them, and offers that if the error goes. */
function hintOf(
  found: Found,
  situation: Situation,
  trial: Trial,
): { hint: SqlHint; works: boolean } {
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
  return { hint: { ...hint, fix, corrected: mended.script }, works };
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
