import type { ComponentChildren, JSX } from "preact";
import type { ErrorFields } from "../../core/database/connection.ts";
import type { SqlHint } from "../../core/sql-hints/explain.ts";
import { firstSentence } from "../../core/sql-hints/wording.ts";
import type { Span } from "../editor/types.ts";
import { PostgresError } from "../output/PostgresError.tsx";
import type { Session } from "../sessions/session.ts";
import { Prose } from "../ui/Prose.tsx";
import { Excerpt } from "./Excerpt.tsx";

interface HelpProps {
  session: Session;
  /** The script that failed. */
  sql: string;
  error: ErrorFields;
  place: Span;
  hint?: SqlHint;
  /** What to do, if there is more to say than the hint's fix. */
  nextStep?: string;
  children?: ComponentChildren;
}

/** An error's cause and fix in plain words, and under them what Postgres said. */
export function SqlHelp(props: HelpProps): JSX.Element {
  const { session, sql, error, place, hint, nextStep = hint?.fix, children } = props;
  const [lead, rest] = firstSentence(hint?.cause ?? "Postgres could not run this statement.");
  return (
    <article class="finding stack" data-rule="sql-error">
      <h2>
        <Prose text={lead} />
      </h2>
      {rest && (
        <p>
          <Prose text={rest} />
        </p>
      )}
      <Excerpt session={session} sql={sql} span={place} />
      {nextStep && (
        <div class="sql-fix">
          <p>
            <strong class="next-step">Next step</strong> <Prose text={nextStep} />
          </p>
          {hint?.corrected !== undefined && (
            <ApplyFix session={session} sql={sql} corrected={hint.corrected} />
          )}
        </div>
      )}
      <PostgresError error={error} />
      {children}
    </article>
  );
}

/** It works only while the draft is the script that failed, since the fix replaces all of it. */
function ApplyFix(props: { session: Session; sql: string; corrected: string }): JSX.Element {
  const { session, sql, corrected } = props;
  const current = sql === session.draft.value;
  return (
    <button
      type="button"
      class="button small"
      aria-disabled={!current}
      onClick={() => current && session.replace(corrected, "The fix is in the editor.")}
    >
      Apply the fix
    </button>
  );
}
