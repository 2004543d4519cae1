import type { JSX } from "preact";
import { numeral, plural } from "../../core/prose/words.ts";
import type { Loaded } from "../sessions/playground-file.ts";
import type { PlaygroundSession } from "../sessions/playground-session.ts";
import { Notice } from "../ui/Notice.tsx";
import { Prose } from "../ui/Prose.tsx";
import "./sql-files.css";

const STORED =
  "This browser keeps the file. After a reload it is loaded again, with the changes that you make. Exported work and share links do not include it.";
const NOT_STORED =
  "This browser would not store the file, so its tables will be gone after a reload. Download the database to keep your changes.";

/** How far a file has loaded, and then what came of it. */
export function FileOutcome({ session }: { session: PlaygroundSession }): JSX.Element {
  const progress = session.file.progress.value;
  const loaded = session.file.loaded.value;
  const doing = progress && `${progress.doing} ${progress.name}…`;
  return (
    <div class="file-outcome stack">
      <p role="status" class="run-summary">
        {doing ?? (loaded && summarize(loaded, session))}
      </p>
      {progress && <progress value={progress.fraction} aria-label={doing} />}
      {!progress && loaded && <Details {...loaded} isStored={session.file.isStored.value} />}
    </div>
  );
}

function summarize({ name, report }: Loaded, session: PlaygroundSession): string {
  const tables = session.tables.value.filter(({ kind }) => kind !== "view").length;
  const failed = report.failed > 0 ? `, and ${numeral(report.failed)} failed` : "";
  const verb = report.succeeded === 0 ? "Nothing loaded from" : failed ? "Partly loaded" : "Loaded";
  return `${verb} ${name}: ${plural(report.succeeded, "statement")} ran${failed}. The database has ${plural(tables, "table")}.`;
}

function Details({ report, isStored }: Loaded & { isStored: boolean }): JSX.Element {
  const { notes, errors, failed } = report;
  return (
    <>
      {notes.map((note) => (
        <p>
          <Prose text={note} />
        </p>
      ))}
      <Notice tone={isStored ? "neutral" : "warning"}>{isStored ? STORED : NOT_STORED}</Notice>
      {failed > 1 && (
        <p>
          One error often causes the others, so start with the first.
          {failed > errors.length &&
            ` Of the ${numeral(failed)}, ${errors.length} ${errors.length === 1 ? "is" : "are"} shown.`}
        </p>
      )}
      {errors.length > 0 && (
        <ol class="file-errors">
          {errors.map(({ place, message, excerpt, advice }) => (
            <li>
              <p>
                <strong>{place ?? "Error"}:</strong> {message}
              </p>
              <samp>{excerpt}</samp>
              {advice && (
                <p>
                  <Prose text={advice} />
                </p>
              )}
            </li>
          ))}
        </ol>
      )}
    </>
  );
}
