import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ColumnReading, Verdict } from "../../checker/finding.ts";
import { pinsIn, withPin } from "../../core/exercises/pin-lines.ts";
import type { ExerciseSession } from "../sessions/exercise-session.ts";
import "./reading.css";

interface ReadingProps {
  session: ExerciseSession;
  /** The answer that was checked. */
  sql: string;
  reading: NonNullable<Verdict["reading"]>;
}

/** What the checker took each column for. A correction is written into the answer, as a pin. */
export function Reading(props: ReadingProps): JSX.Element | null {
  const [open, setOpen] = useState(false);
  if (props.reading.columns.length === 0) return null;
  return (
    <details class="advice" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>How the checker read your columns</summary>
      {open && <Choices {...props} />}
    </details>
  );
}

function Choices({ session, sql, reading }: ReadingProps): JSX.Element {
  const { attributes, columns } = reading;
  const pinOf = pinsIn(session.draft.value, attributes);
  const tables = [...new Set(columns.map(({ table }) => table))];
  return (
    <div class="reading stack">
      <p>
        Each of your columns is shown beside its match in the task. If a match is wrong, choose the
        right one. Your choice is added to your SQL as a <code>comment on column</code> line.
      </p>
      <div class="reading-tables">
        {tables.map((table) => (
          <fieldset>
            <legend>
              <code>{table}</code>
            </legend>
            {columns
              .filter((column) => column.table === table)
              .map((column) => (
                <Choice
                  session={session}
                  column={column}
                  pinned={pinOf(column.sql)}
                  attributes={attributes}
                />
              ))}
          </fieldset>
        ))}
      </div>
      {sql !== session.draft.value && (
        <p>
          <button type="button" class="button small" onClick={() => void session.check()}>
            Check again
          </button>
        </p>
      )}
    </div>
  );
}

function Choice(props: {
  session: ExerciseSession;
  column: ColumnReading;
  /** The attribute that the draft pins to it. */
  pinned?: string;
  attributes: string[];
}): JSX.Element {
  const { session, column, pinned, attributes } = props;
  const draft = session.draft.value;
  const choose = (value: string): void => {
    const message = value ? "Your choice is at the end of your SQL." : "Your choice was removed.";
    session.replace(withPin(draft, column.sql, value || undefined, attributes), message);
  };
  return (
    <label>
      <code>{column.column}</code>
      <select value={pinned ?? ""} onChange={(event) => choose(event.currentTarget.value)}>
        <optgroup label="The checker's match">
          <option value="">{column.pinned ? "Let the checker decide" : guessOf(column)}</option>
        </optgroup>
        <optgroup label="Your choice">
          {attributes.map((name) => (
            <option value={name}>{name === pinned ? `${name} (your choice)` : name}</option>
          ))}
        </optgroup>
      </select>
    </label>
  );
}

function guessOf({ attributes, references }: ColumnReading): string {
  if (attributes.length > 0) return attributes.join(", ");
  return references ? `Refers to ${references}` : "Your own column";
}
