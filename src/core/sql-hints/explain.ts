import { readCatalog } from "../database/catalog.ts";
import { type Connection, SqlError } from "../database/connection.ts";
import type { SqlFailure } from "../database/script.ts";
import { splitStatements } from "../database/statements.ts";
import { diagnose } from "./diagnose.ts";
import { type Dictionary, dictionaryOf } from "./dictionary.ts";
import { type Situation, applyEdits } from "./finding.ts";
import { explainImported } from "./imported.ts";
import { LONGEST_REPAIRED, type SqlHint, hintOf, plainHint } from "./offer.ts";
import { tokensIn } from "./repairs/repair.ts";
import { searchRepairs } from "./repairs/search.ts";
import { type KnownTable, knownTables, readScope } from "./scope.ts";
import { part, spanOf } from "./span.ts";
import { suspects } from "./suspects.ts";
import { outcomeOf } from "./trial/outcome.ts";
import { aside, inSandbox } from "./trial/sandbox.ts";
import { Trial } from "./trial/trial.ts";

export type { SqlHint };

export interface FailedScript {
  script: string;
  failure: SqlFailure;
  /** The tables to speak of, if not all that there are. */
  tables?: KnownTable[];
}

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
  // If a syntax error follows, one slip may be the cause of both.
  if (first?.works && first.stop?.phase !== "syntax") return first.hint;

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
  if (first?.works && proved?.outcome.left !== 0) return first.hint;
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
