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
  children?: ComponentChildren;
}

/** An error's cause and fix in plain words, and under them what Postgres said. */
export function SqlHelp({ session, sql, error, place, hint, children }: HelpProps): JSX.Element {
  const [lead, rest] = firstSentence(hint?.cause ?? "Postgres could not run this statement.");
  return (
    <article class="finding stack" data-rule="sql-error">
      <h3>
        <Prose text={lead} />
      </h3>
      {rest && (
        <p>
          <Prose text={rest} />
        </p>
      )}
      <Excerpt session={session} sql={sql} span={place} />
      {hint && (
        <div class="sql-fix">
          <p>
            <strong class="next-step">Next step</strong> <Prose text={hint.fix} />
          </p>
          {hint.corrected !== undefined && (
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
