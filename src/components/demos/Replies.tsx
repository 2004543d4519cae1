import type { JSX } from "preact";
import type { ScriptRun } from "../../core/database/script.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { PostgresError } from "../output/PostgresError.tsx";

/** What Postgres answered to a step whose SQL is shown just above. */
export function Replies({ results, failure }: ScriptRun): JSX.Element {
  return (
    <div class="demo-replies">
      {results.map(({ command, notices, ...grid }) => (
        <>
          {notices.map((notice) => (
            <p class="result-notice">{notice}</p>
          ))}
          {grid.columns.length > 0 ? (
            <DataTable {...grid} label="Result" />
          ) : (
            <samp>{command}</samp>
          )}
        </>
      ))}
      {failure && <PostgresError error={failure} />}
      {!failure && results.length === 0 && <p class="muted">There is no statement to execute.</p>}
    </div>
  );
}
