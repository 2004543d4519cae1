import type { JSX } from "preact";
import type { SqlHint } from "../../core/sql-hints/explain.ts";
import { Prose } from "../ui/Prose.tsx";
import type { Session } from "../sessions/session.ts";

interface HelpProps {
  session: Session;
  /** The script that failed. */
  sql: string;
  hint: SqlHint;
}

/** An error's cause and fix, in plain words. */
export function SqlHelp(props: HelpProps): JSX.Element {
  return (
    <>
      <p>
        <Prose text={`${props.hint.cause} ${props.hint.fix}`} />
      </p>
      <ApplyFix {...props} />
    </>
  );
}

/** Offered only while the draft is the script that failed, since the fix replaces all of it. */
export function ApplyFix({ session, sql, hint: { corrected } }: HelpProps): JSX.Element | null {
  if (corrected === undefined) return null;
  const current = sql === session.draft.value;
  return (
    <div>
      <button
        type="button"
        class="button small"
        aria-disabled={!current}
        onClick={() => current && session.replace(corrected, "The fix is in the editor.")}
      >
        Apply the fix
      </button>
    </div>
  );
}
