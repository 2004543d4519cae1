import type { JSX } from "preact";
import { lineAndColumn } from "../../core/database/statements.ts";
import type { Span } from "../editor/types.ts";
import type { Session } from "../sessions/session.ts";
import "./feedback.css";

/** How many characters are shown on each side of a place. */
const REACH = 60;

/** The line of `sql` on which `span` starts, with a button that selects it in the editor. */
export function Excerpt(props: { session: Session; sql: string; span: Span }): JSX.Element {
  const { session, sql, span } = props;
  const { line, column } = lineAndColumn(sql, span.start);
  const before = sql.slice(span.start - Math.min(column - 1, REACH), span.start);
  const [rest = ""] = sql.slice(span.start, span.start + 2 * REACH).split("\n");
  const length = span.end - span.start;
  return (
    <div class="excerpt">
      <button
        type="button"
        class="button small"
        disabled={sql !== session.draft.value}
        onClick={() => (session.revealed.value = { ...span })}
      >
        Line {line}
      </button>
      <samp>
        {before.trimStart()}
        <mark>{rest.slice(0, length)}</mark>
        {rest.slice(length)}
      </samp>
    </div>
  );
}
